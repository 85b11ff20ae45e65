import { lstatSync } from "node:fs";
import { Command } from "commander";
import { printOutput } from "../files/output.js";
import { printNotice } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { COMMANDS } from "./commands.js";

/** Filled in by the bundler. */
declare const HUFFPACK_VERSION: string;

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
    command.hook("preAction", () => pointOutFile(name, command.opts().recursive === true));
  }
  command.addHelpText("after", () => helpSection("Examples", examples));
  await command.parseAsync(name === undefined ? words : words.slice(1), { from: "user" });
}

function helpSection(title: string, rows: readonly [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return `\n${title}:\n${rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n")}`;
}

function pointOutFile(name: string, takesFolders: boolean): void {
  const stats = lstatSync(name, { throwIfNoEntry: false });
  if (stats !== undefined && (takesFolders || !stats.isDirectory())) {
    printNotice(`"${name}" is taken as the command; for the file of that name, write ./${name} or -- ${name}`);
  }
}

function refuseMisplacedCommand(word: string | undefined): void {
  if (isCommand(word) && lstatSync(word, { throwIfNoEntry: false }) === undefined) {
    throw new UsageError(`the command "${word}" must come first, before any flag`);
  }
}
