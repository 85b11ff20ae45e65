import { existsSync, statSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { printOutput } from "../files/output.js";
import { printNotice } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { withLevelsSpelt } from "./coding-options.js";
import { COMMANDS, type CommandDefinition } from "./commands.js";
import { gzipProgramAt } from "./gzip-names.js";

/** Filled in by the bundler. */
declare const HUFFPACK_VERSION: string;

const DEFAULT_COLUMNS = 80;
/** What people try as a command. Taken for a missing file, it would have the archive after it compressed again. */
const EXTRACTING_WORDS = ["extract", "x", "unpack", "untar", "unzip"];

function isCommand(word: string | undefined): word is string {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

/** Runs a command line. `programPath` is the path by which the command was called, before any link is followed. */
export async function runProgram(programPath: string, words: string[]): Promise<void> {
  const gzipProgram = gzipProgramAt(programPath);
  if (gzipProgram === undefined) return runHuffpack(words);
  const { name, definition } = gzipProgram;
  return parse(newCommand(name, definition), definition, words);
}

function newCommand(name: string, { summary, define }: CommandDefinition): Command {
  const command = new Command(name)
    .description(summary)
    .exitOverride()
    .configureOutput({ writeOut: printOutput, outputError: () => {} });
  define(command);
  return command
    .version(HUFFPACK_VERSION, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help");
}

async function parse(command: Command, { examples }: CommandDefinition, words: string[]): Promise<void> {
  command.addHelpText("after", () => helpSection("Examples", examples));
  await command.parseAsync(withLevelsSpelt(command, words), { from: "user" });
}

/** Only the very first word can be a command, so `--` or any flag makes that word a file. */
async function runHuffpack(words: string[]): Promise<void> {
  const name = isCommand(words[0]) ? words[0] : undefined;
  const definition = COMMANDS[name ?? "compress"];
  const command = newCommand(name === undefined ? "huffpack" : `huffpack ${name}`, definition);

  if (name === undefined) {
    const commands = Object.entries(COMMANDS).map(([word, { summary }]): [string, string] => [word, summary]);
    command
      .description("Fast lossless Huffman compression.")
      .usage("[COMMAND] [options] [FILE...]")
      .addHelpText("after", () => helpSection("Commands, each with its own --help", commands));
    if (!words.includes("--")) command.hook("preAction", () => refuseMisplacedCommand(command));
  } else {
    command.hook("preAction", () => {
      const hint = command.opts().quiet ? undefined : fileHint(command, name);
      if (hint !== undefined) printNotice(hint);
    });
  }
  try {
    await parse(command, definition, name === undefined ? words : words.slice(1));
  } catch (error) {
    const isRefused = error instanceof CommanderError && error.exitCode !== 0;
    const hint = isRefused && name !== undefined && fileHint(command, name);
    throw hint ? new UsageError(`${(error as Error).message}; ${hint}`) : error;
  }
}

/** Two columns, or one below the other where the terminal is too narrow for that. */
function helpSection(title: string, rows: readonly [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const columns = (process.stdout.isTTY && process.stdout.columns) || DEFAULT_COLUMNS;
  const sideBySide = rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`);
  const fits = sideBySide.every((line) => line.length <= columns);
  const lines = fits ? sideBySide : rows.map(([term, meaning]) => `  ${term}\n      ${meaning}`);
  return `\n${title}:\n${lines.join("\n")}`;
}

/** Says how to reach a file that has a command's name, if there is one. */
function fileHint(command: Command, name: string): string | undefined {
  if (!existsSync(name) || (statSync(name).isDirectory() && !command.opts().recursive)) return undefined;
  return `"${name}" is taken as the command; for the file of that name, write ./${name} or -- ${name}`;
}

function refuseMisplacedCommand(command: Command): void {
  const [word] = command.args;
  if (isCommand(word) && !existsSync(word)) {
    throw new UsageError(`the command "${word}" must come first, before any flag`);
  }
  if (!EXTRACTING_WORDS.includes(word)) return;
  const { recursive, output, format } = command.opts();
  const takesFolders = (recursive ?? output ?? format) !== undefined;
  const stats = statSync(word, { throwIfNoEntry: false });
  if (stats === undefined || (stats.isDirectory() && !takesFolders && command.args.length > 1))
    throw new UsageError(`there is no command "${word}"; to extract an archive, use -x`);
}
