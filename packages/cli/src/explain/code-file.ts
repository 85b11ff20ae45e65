// Reads the table of --codes: the output of --json, or lines of symbol:code.
import { symbolLabel } from "@huffpack/draw";

interface Entry {
  /** Where it stands in the file, for messages. */
  place: string;
  symbol: Buffer;
  code: string;
}

// The escapes of `symbolLabel`. Any other backslash stands for itself.
const ESCAPE = /(␣|\\[ntr\\]|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F]{1,6}\})/;
const SHORT_ESCAPES: Record<string, string> = { "␣": " ", "\\n": "\n", "\\t": "\t", "\\r": "\r", "\\\\": "\\" };
const WHOLE_ENTRY = /^\S+:[01]+$/;
const MAX_EXCERPT_LENGTH = 40;

/** Returns the code of each symbol, a symbol being the bytes that it decodes to. */
export function parseCodeFile(text: string): Map<Buffer, string> {
  if (text.includes("\0") && !/^\0:/m.test(text)) {
    throw new Error("holds NUL bytes; if it is UTF-16, save it with a byte-order mark or as UTF-8");
  }
  const entries = looksLikeJson(text) ? jsonEntries(text) : lineEntries(text);
  const placeBySymbol = new Map<string, string>();
  for (const { place, symbol, code } of entries) {
    if (!/^[01]+$/.test(code)) throw new Error(`${place}: a code must be one or more of 0 and 1, got ${excerpt(code)}`);
    const key = symbol.toString("latin1");
    const earlier = placeBySymbol.get(key);
    if (earlier)
      throw new Error(`${place}: the symbol ${excerpt(symbol.toString())} already has a code, at ${earlier}`);
    placeBySymbol.set(key, place);
  }
  return new Map(entries.map(({ symbol, code }) => [symbol, code]));
}

/** A brace can also be the first symbol of a table, as in `{:01`. */
function looksLikeJson(text: string): boolean {
  return /^\s*\{\s*"/.test(text) && !WHOLE_ENTRY.test(text.trimStart().split(/\s/, 1)[0]);
}

function jsonEntries(text: string): Entry[] {
  let codes: unknown;
  try {
    codes = JSON.parse(text).codes;
  } catch (cause) {
    throw new Error(`invalid JSON: ${(cause as Error).message.replace(/[\s\p{C}]+/gu, " ")}`, { cause });
  }
  if (!Array.isArray(codes)) throw new Error('the JSON has no "codes" array; expected the output of explain --json');
  return codes.map((item: unknown, index): Entry => {
    const place = `codes[${index}]`;
    const { symbol, code }: Record<string, unknown> = Object(item);
    if (typeof code !== "string") throw new Error(`${place}: "code" must be a string of 0 and 1`);
    if (typeof symbol === "number" && (symbol & 0xff) === symbol) return { place, symbol: Buffer.of(symbol), code };
    if (typeof symbol === "string" && /^\P{Surrogate}+$/u.test(symbol))
      return { place, symbol: Buffer.from(symbol), code };
    throw new Error(`${place}: "symbol" must be text, or a byte value from 0 to 255`);
  });
}

function lineEntries(text: string): Entry[] {
  return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
    if (line.trim() === "") return [];
    const fields = line.trim().split(/[,;]?\s+/);
    const holdsSeveral = fields.length > 1 && fields.every((field) => WHOLE_ENTRY.test(field));
    return (holdsSeveral ? fields : [line]).map((entry) => parseEntry(entry, `line ${index + 1}`));
  });
}

function parseEntry(entry: string, place: string): Entry {
  // A code has no colon, so the last one divides the entry even if the symbol is a colon.
  const colon = entry.lastIndexOf(":");
  if (colon === -1) throw new Error(`${place}: expected symbol:code, got ${excerpt(entry)}`);
  const written = entry.slice(0, colon);
  if (written === "") throw new Error(`${place}: no symbol before the colon; write a space as ␣ and a line end as \\n`);
  // White space around a symbol is layout; white space alone is the symbol.
  const label = written.trim() || written;
  if (/:[01]+[,;]?\s/.test(label)) throw new Error(`${place}: expected one symbol:code, got ${excerpt(entry)}`);
  const parts = label.split(ESCAPE).map((part, index) => (index % 2 === 0 ? Buffer.from(part) : escaped(part, place)));
  return { place, symbol: Buffer.concat(parts), code: entry.slice(colon + 1).trim() };
}

function escaped(sequence: string, place: string): Buffer {
  if (sequence in SHORT_ESCAPES) return Buffer.from(SHORT_ESCAPES[sequence]);
  if (sequence.startsWith("\\x")) return Buffer.from(sequence.slice("\\x".length), "hex");
  const codePoint = Number.parseInt(sequence.slice("\\u{".length), 16);
  if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
    throw new Error(`${place}: ${sequence} is not a Unicode character`);
  }
  return Buffer.from(String.fromCodePoint(codePoint));
}

function excerpt(text: string): string {
  return `"${symbolLabel(text.slice(0, MAX_EXCERPT_LENGTH))}${text.length > MAX_EXCERPT_LENGTH ? "…" : ""}"`;
}
