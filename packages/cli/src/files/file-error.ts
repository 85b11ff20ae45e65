import { getSystemErrorMap } from "node:util";

/** An error whose message starts with the file that it is about. */
export class FileError extends Error {}

/** Restates any error, or a reason, as one line that names the file, such as "a.txt: no such file or directory". */
export function fileError(name: string, cause: unknown): FileError {
  const { errno = 0, message = String(cause) } = Object(cause) as Partial<NodeJS.ErrnoException>;
  return new FileError(`${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, { cause });
}

/** Runs a file operation, and names the file in its error. */
export function onFile<Result>(name: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw error instanceof FileError ? error : fileError(name, error);
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whoever read the output has left, as `head` does. That ends a run but is no failure. */
export function isClosedPipe(error: unknown): boolean {
  return errorCode(error instanceof FileError ? error.cause : error) === "EPIPE";
}
