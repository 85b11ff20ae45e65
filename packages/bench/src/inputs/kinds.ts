import type { CorpusFile } from "./corpus.js";
import { splitLines } from "./workloads.js";

/** Kinds of file that behave so differently that one mean would hide them. A JPEG does not shrink, and is only copied. */
export type Kind = "text" | "binaries" | "JPEG" | "numbers";

const NUMERIC_NAME = /(^|\/)numeric\/|\.(bf|f|i|u)(16|24|32|64)$/;
const JPEG_START = [0xff, 0xd8, 0xff];

const TAB = 0x09;

/** Old texts have a stray control character or two, where other data has many. */
export function isText({ bytes }: CorpusFile): boolean {
  let controls = 0;
  for (let index = 0; index < bytes.length; index++) if (bytes[index] < TAB) controls++;
  return controls <= bytes.length / 10_000;
}

export function kindOf(file: CorpusFile): Kind {
  if (NUMERIC_NAME.test(file.name)) return "numbers";
  if (JPEG_START.every((byte, index) => file.bytes[index] === byte)) return "JPEG";
  return isText(file) ? "text" : "binaries";
}

export function isTextOrBinary(file: CorpusFile): boolean {
  const kind = kindOf(file);
  return kind === "text" || kind === "binaries";
}

export const MIN_LINES = 100;

/** Whether a file can stand for a stream of messages, one to a line. */
export function hasManyLines(file: CorpusFile): boolean {
  return isText(file) && splitLines(file.bytes).length >= MIN_LINES;
}
