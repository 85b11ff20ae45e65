import { probe } from "#core/host.js";
import { isTerminal, STDERR, writeFully } from "./descriptors.js";

const EXIT_FAILED = 1;
/** These marks make a terminal show what follows them backwards. */
const TURNS_TEXT = /[\u202a-\u202e\u2066-\u2069]/g;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/**
 * Escapes control characters, so that no file name can break a line or command the terminal. A byte of a name that is
 * not UTF-8, which stands as a lone surrogate, is shown by its value too.
 */
export function printable(text: string): string {
  return text
    .replace(TURNS_TEXT, unicodeEscape)
    .replace(/[\p{Cc}\udc80-\udcff]/gu, (character) =>
      character === "\n" ? "\\n" : `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`,
    );
}

/** JSON escapes only some of the characters that a terminal acts on. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2)
    .replace(TURNS_TEXT, unicodeEscape)
    .replace(/[\x7f-\x9f]/g, unicodeEscape);
}

export function printStatus(line: string): void {
  // A Windows console needs Node's stream for Unicode. Under Wine, that stream cannot be opened on anything else.
  // A standard error that has been closed is no failure.
  probe(() =>
    isTerminal(STDERR) ? console.error("%s", printable(line)) : writeFully(STDERR, Buffer.from(`${printable(line)}\n`)),
  );
}

export function printNotice(message: string): void {
  printStatus(`huffpack: ${message}`);
}

export function warn(options: { quiet?: boolean }, name: string, message: string): void {
  if (!options.quiet) printNotice(`${name}: ${message}`);
}

/** Starts a sentence about one name or many, with the verb in the form that suits. */
export function someOf(names: readonly string[], singular: string, plural: string): string {
  const others = names.length - 1;
  return others === 0 ? `${names[0]} ${singular}` : `${names[0]} and ${others} more ${plural}`;
}

/** Prints an error as one line, and makes the run end with status 1. */
export function reportFailure(error: unknown): void {
  printNotice(error instanceof Error ? error.message : String(error));
  process.exitCode = EXIT_FAILED;
}
