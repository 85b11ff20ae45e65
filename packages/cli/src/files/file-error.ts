import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { HuffpackError } from "#core/errors.js";

/** An error whose message starts with the file that it is about. */
export class FileError extends Error {}

/** The cause in a few words, without the code and the call that Node adds to a system error, or an option's name in the library. */
export function reasonOf(cause: unknown): string {
  const { errno = 0, message = String(cause) } = Object(cause) as Partial<NodeJS.ErrnoException>;
  if ((cause as HuffpackError | undefined)?.reason === "WINDOW_SIZE")
    return message.replace("maxWindowBytes", "--max-window");
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Restates any error, or a reason, as one line that names the file, such as "a.txt: no such file or directory". */
export function fileError(name: string, cause: unknown): FileError {
  return new FileError(`${name}: ${reasonOf(cause)}`, { cause });
}

/** Runs a file operation, and names the file in its error. */
export function onFile<Result>(name: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw error instanceof FileError ? error : fileError(name, error);
  }
}

/** The same for making or removing `path`, which it is up to the folder to allow. */
export function inFolder<Result>(
  name: string,
  path: string,
  action: "written" | "removed",
  operation: () => Result,
): Result {
  try {
    return operation();
  } catch (error) {
    if (errorCode(error) !== "EACCES" && errorCode(error) !== "EROFS") throw fileError(name, error);
    const folder = dirname(path) === "." ? "the current folder" : `the folder ${dirname(path)}`;
    throw fileError(name, `cannot be ${action}, as ${folder} is read-only (${reasonOf(error)})`);
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whoever read the output has left, as `head` does. That ends a run but is no failure. */
export function isClosedPipe(error: unknown): boolean {
  const code = errorCode(error instanceof FileError ? error.cause : error);
  return code === "EPIPE" || (code === "EOF" && process.platform === "win32");
}
