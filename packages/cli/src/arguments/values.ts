import { readFileSync } from "node:fs";
import { InvalidArgumentError } from "commander";
import { MAX_DICTIONARY_BYTES } from "#core/dictionary/constants.js";
import type { ByteRange } from "../coding/options.js";
import { onFile } from "../files/file-error.js";
import { lastPartOf, systemPath } from "../files/paths.js";

const MAX_THREADS = 256;

/** Reads a size such as 4096, 64K or 1.5GiB. K, M, G and T are powers of 1,024, and kB, MB, GB and TB of 1,000. */
export function parseSize(text: string): number {
  const [, digits, prefix = "", suffix = ""] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(ib|b)?|b)?$/i.exec(text) ?? [];
  const scale = (suffix.length === 1 ? 1000 : 1024) ** (prefix === "" ? 0 : "kmgt".indexOf(prefix.toLowerCase()) + 1);
  const size = prefix === "" ? Number(digits) : Math.round(Number(digits) * scale);
  if (!Number.isSafeInteger(size)) throw new InvalidArgumentError("Expected a size such as 4096, 64K or 2G.");
  return size;
}

export function parseDictionarySize(text: string): number {
  const size = parseSize(text);
  if (size > MAX_DICTIONARY_BYTES) throw new InvalidArgumentError("Expected a size of at most 1M.");
  return size;
}

export function parseRange(text: string): ByteRange {
  const bounds = text.split(":");
  if (bounds.length !== 2) throw new InvalidArgumentError("Expected START:END, such as 1000:2000, 1M: or :512.");
  const start = bounds[0] === "" ? 0 : parseSize(bounds[0]);
  const end = bounds[1] === "" ? Number.POSITIVE_INFINITY : parseSize(bounds[1]);
  if (start > end) throw new InvalidArgumentError("START is after END.");
  return { start, end };
}

export function parseThreads(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_THREADS)
    throw new InvalidArgumentError(`Expected a whole number up to ${MAX_THREADS}.`);
  return Number(text);
}

/** Which levels there are depends on the format. */
export function parseLevel(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a level, such as 1 or 9.");
  return Number(text);
}

export function readDictionary(text: string): Uint8Array {
  return onFile(parsePath(text), () => readFileSync(systemPath(text)));
}

export function parseStrip(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(text);
}

/** The file's first line. Notepad may put a byte-order mark before it, and PowerShell 5 writes UTF-16. */
export function readPassword(text: string): Uint8Array {
  const bytes = onFile(parsePath(text), () => readFileSync(systemPath(text)));
  const plain = bytes[0] === 0xff && bytes[1] === 0xfe ? Buffer.from(bytes.toString("utf16le")) : bytes;
  const [line] = plain
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .split(/\r?\n/);
  if (line === "") throw new InvalidArgumentError("Its first line is empty.");
  return Buffer.from(line, "latin1");
}

export function parsePath(text: string): string {
  if (text === "") throw new InvalidArgumentError("Expected a file name.");
  return text;
}

/** Adds the value of a flag that may be repeated to the earlier ones. */
export function parseListed(text: string, earlier: string[] = []): string[] {
  if (text === "") throw new InvalidArgumentError("Expected a pattern.");
  return [...earlier, text];
}

export function parseEncoding(text: string): string {
  try {
    return /^(cp|ibm)?437$/i.test(text) ? text : new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError("Expected the name of a code page, such as cp437, cp866, gbk or shift_jis.");
  }
}

/** Words arrive in the form that keeps a name's bytes. In text, a byte that is not UTF-8 becomes U+FFFD instead. */
export function parseText(text: string): string {
  return systemPath(text).toString();
}

export function parseSuffix(text: string): string {
  if (text === "" || lastPartOf(text) !== text)
    throw new InvalidArgumentError("Expected the end of a file name, such as .z.");
  return text;
}
