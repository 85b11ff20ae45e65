const EXIT_FAILED = 1;

/**
 * Escapes control characters, so that no file name can break a line or command the terminal. A byte of a name that is
 * not UTF-8, which stands as a lone surrogate, is shown by its value too.
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\udc80-\udcff]/gu, (character) =>
    character === "\n" ? "\\n" : `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`,
  );
}

export function printStatus(line: string): void {
  // Unlike a write to the stream, the console ignores a standard error that has been closed.
  console.error("%s", printable(line));
}

export function printNotice(message: string): void {
  printStatus(`huffpack: ${message}`);
}

export function warn(options: { quiet?: boolean }, name: string, message: string): void {
  if (!options.quiet) printNotice(`${name}: ${message}`);
}

/** Prints an error as one line, and makes the run end with status 1. */
export function reportFailure(error: unknown): void {
  printNotice(error instanceof Error ? error.message : String(error));
  process.exitCode = EXIT_FAILED;
}
