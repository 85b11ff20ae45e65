// Finds the compressed files that the user means, among those named and those in folders.
import { lstatSync, type Stats } from "node:fs";
import type { ReadingOptions } from "../coding/options.js";
import { errorCode } from "../files/file-error.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { lastPartOf, systemPath } from "../files/paths.js";
import type { Format } from "../formats/format.js";
import {
  type Ending,
  endingOf,
  formatAskedFor,
  formatOfStart,
  hasSuffix,
  isTakenFromFolder,
  type NamingOptions,
  restoredPath,
} from "../formats/recognise.js";
import { FORMATS } from "../formats/table.js";

/** Where nothing has the name `path`, the compressed file that was made from it, if there is one. Else `path`. */
export function completedPath(path: string, options: NamingOptions): string {
  if (path === STANDARD_STREAM || lastPartOf(path) === "" || entryAt(path) !== "missing") return path;
  const asked = formatAskedFor(options);
  const formats: readonly Format[] = asked ? [asked] : FORMATS.filter(({ signatures }) => signatures.length > 0);
  const endings = [options.suffix ?? [], formats.map(({ endings }) => Object.keys(endings)[0])].flat();
  const found = endings.find((ending) => {
    const entry = entryAt(path + ending);
    return typeof entry === "object" && !entry.isDirectory();
  });
  return path + (found ?? "");
}

export function entryAt(path: string): Stats | "missing" | "unreachable" {
  try {
    return lstatSync(systemPath(path));
  } catch (error) {
    return errorCode(error) === "ENOENT" ? "missing" : "unreachable";
  }
}

/** The ending that marks a regular file as compressed. A loose one needs the signature too, though not for gzip. */
export async function trustedEnding(path: string, { asGzip }: NamingOptions): Promise<Ending | undefined> {
  const ending = endingOf(path);
  if (!ending?.isLoose || asGzip) return ending;
  return formatOfStart(await firstBytesOf(path)) === ending.format ? ending : undefined;
}

export async function firstBytesOf(path: string): Promise<Uint8Array> {
  const input = new Input(path);
  try {
    return await input.peek();
  } finally {
    input.close();
  }
}

/** Why `-r` does not read a file that it has found in a folder, or `undefined` if it does. */
export async function reasonToSkip(path: string, options: NamingOptions): Promise<string | undefined> {
  if (hasSuffix(path, options.suffix)) return undefined;
  const format = endingOf(path)?.format;
  if (options.extract)
    return format?.isArchive || /\.tar$/i.test(restoredPath(path, options) ?? "")
      ? undefined
      : "is not an archive by its name; skipped";
  if (format === undefined) return "is not a compressed file by its name; skipped";
  if (!(await trustedEnding(path, options))) return `is not a .${format.name} file by its first bytes; skipped`;
  if (isTakenFromFolder(format, options)) return undefined;
  return `is a .${format.name} file; skipped (--format ${format.name} takes it)`;
}

export function checkOnly({ name, isArchive }: Format, { only, exclude, strip }: ReadingOptions): void {
  if ((only ?? exclude ?? strip) === undefined || isArchive) return;
  const flag = only ? "--only" : exclude ? "--exclude" : "--strip";
  throw new Error(`${flag} is for entries, which the ${name} format lacks; -x reads a tar archive in it`);
}
