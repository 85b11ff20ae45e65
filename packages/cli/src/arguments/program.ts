import { existsSync, statSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { printOutput } from "../files/output.js";
import { printNotice } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { refuseLongLevels } from "./coding-options.js";
import { COMMANDS } from "./commands.js";

/** Filled in by the bundler. */
declare const HUFFPACK_VERSION: string;

const DEFAULT_COLUMNS = 80;

function isCommand(word: string | undefined): word is string {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

/** Runs a command line. Only its very first word can be a command, so `--` or any flag makes that word a file. */
export async function runProgram(words: string[]): Promise<void> {
  const name = isCommand(words[0]) ? words[0] : undefined;
  const { summary, examples, define } = COMMANDS[name ?? "compress"];
  const command = new Command(name === undefined ? "huffpack" : `huffpack ${name}`)
    .description(name === undefined ? "Fast lossless Huffman compression." : summary)
    .exitOverride()
    .configureOutput({ writeOut: printOutput, outputError: () => {} });
  define(command);
  command.version(HUFFPACK_VERSION, "-V, --version", "print the version").helpOption("-h, --help", "print this help");

  if (name === undefined) {
    const commands = Object.entries(COMMANDS).map(([word, definition]): [string, string] => [word, definition.summary]);
    command
      .usage("[COMMAND] [options] [FILE...]")
      .addHelpText("after", () => helpSection("Commands, each with its own --help", commands));
    if (!words.includes("--")) command.hook("preAction", () => refuseMisplacedCommand(command.args[0]));
  } else {
    command.hook("preAction", () => {
      const hint = command.opts().quiet ? undefined : fileHint(command, name);
      if (hint !== undefined) printNotice(hint);
    });
  }
  command.addHelpText("after", () => helpSection("Examples", examples));
  const rest = name === undefined ? words : words.slice(1);
  refuseLongLevels(command, rest);
  try {
    await command.parseAsync(rest, { from: "user" });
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

function refuseMisplacedCommand(word: string | undefined): void {
  if (isCommand(word) && !existsSync(word)) {
    throw new UsageError(`the command "${word}" must come first, before any flag`);
  }
}
