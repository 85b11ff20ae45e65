// What every layout of a code table is reduced to, and the pieces of syntax that they share.
import { symbolLabel } from "@huffpack/draw";

/** A symbol and its code, as they are written. */
export interface WrittenEntry {
  /** Where it stands in the file, for messages. */
  place: string;
  /** With its quotes, and with the white space around it. */
  symbol: string;
  code: string;
  /** Set where the layout leaves no doubt that quotes around the symbol are not part of it. */
  quotesAreSyntax?: boolean;
  followsEmptyLine?: boolean;
}

/** A symbol, as the bytes that it decodes to, and its code. */
export interface Entry {
  place: string;
  symbol: Buffer;
  code: string;
}

/** A line that is not blank. */
export interface Line {
  place: string;
  text: string;
  followsEmptyLine: boolean;
}

/** Told of a reading that the table's author may not have meant. */
export type DoubtHandler = (doubt: string) => void;

/** The source of a pattern for a string literal of Python, JavaScript or JSON. */
export const STRING_LITERAL = String.raw`b?(?:"(?:[^"\\\n]|\\.)+"|'(?:[^'\\\n]|\\.)+')`;
/** The source of a pattern for a code: `01`, `"01"`, `0b01` or Python's `bitarray('01')`. */
export const CODE = String.raw`(?:(?:0b)?[01]+|["'\x60‘“](?:0b)?[01]+["'\x60’”]|bitarray\('[01]+'\))`;

const WHOLE_CODE = new RegExp(`^${CODE}$`);
const MAX_EXCERPT_LENGTH = 40;

export function isCode(written: string): boolean {
  return WHOLE_CODE.test(written.trim());
}

/** The bits of a code. Anything else is left as it is, to be named in an error. */
export function bitsOf(written: string): string {
  return isCode(written) ? written.replace(/0b|[^01]/g, "") : written.trim();
}

export function isPrefixFree(codes: string[]): boolean {
  return codes.toSorted().every((code, index, sorted) => index === 0 || !code.startsWith(sorted[index - 1]));
}

export function splitLines(text: string): Line[] {
  const all = text.split(/\r\n|\r|\n/);
  const lines: Line[] = [];
  for (let index = 0; index < all.length; index++) {
    const line = { place: `line ${index + 1}`, text: all[index], followsEmptyLine: all[index - 1] === "" };
    // A line end between quotes, as CSV writes one, is a symbol.
    const openQuote = /(?:^|[,;\t])(["'])$/.exec(line.text)?.[1];
    if (openQuote && all[index + 1]?.startsWith(openQuote)) line.text += `\\n${all[++index]}`;
    if (line.text.trim() !== "") lines.push(line);
  }
  return lines;
}

/** A title or a header row: it has a word, and nothing that could be a code. */
export function isTitle({ text }: Line): boolean {
  return /\p{L}{3}/u.test(text) && !/(?<![\p{L}\p{N}])(?:0b)?[01]+(?![\p{L}\p{N}])/u.test(text);
}

export function withoutTitles(lines: Line[]): Line[] {
  const start = lines.findIndex((line) => !isTitle(line));
  return start === -1 ? lines : lines.slice(start);
}

export function excerpt(text: string): string {
  const shown = symbolLabel(text.slice(0, MAX_EXCERPT_LENGTH));
  return `"${/^ +$/.test(text) ? shown : shown.replaceAll("␣", " ")}${text.length > MAX_EXCERPT_LENGTH ? "…" : ""}"`;
}
