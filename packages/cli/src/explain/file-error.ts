import { getSystemErrorMap } from "node:util";

/** Restates a system error as one line that names the file, such as "a.txt: no such file or directory". */
export function fileError(name: string, cause: unknown): Error {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new Error(`${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, { cause });
}
