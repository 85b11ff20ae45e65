// Reads the table of --codes, in the layouts in which people and programs print one.
//
// Reading has two steps. First the layout is recognised, which gives each symbol and code as written: pairs.ts,
// columns.ts and literals.ts know one family of layouts each. Then spelling.ts works out what the symbols stand for.
import { columnEntries, isCodeHeading, isSymbolHeading } from "./columns.js";
import {
  type DoubtHandler,
  type Entry,
  excerpt,
  isTitle,
  type Line,
  splitLines,
  type WrittenEntry,
  withoutTitles,
} from "./entry.js";
import { bracketedEntries, recordEntries } from "./literals.js";
import { jsonEntries, reportEntries } from "./own-output.js";
import { arePrefixFree, commonestSign, fillsTree, looksLikeList, pairEntries, plainEntries } from "./pairs.js";
import { resolveSymbols } from "./spelling.js";

/** The rules of a Markdown table or a box, and the empty rows of a spreadsheet. */
const RULE = /^(?=.*(?:[-=─═]{2}|-\s*\|\s*:?-))[-=+|:\s\u2500-\u257f]+$|^[,;]+$/;
const CODE_FENCE = /^```\w*$/gm;
const MAX_LINES_ABOVE_HEADER = 10;
const COMMENT = /^\s*(?:#+|\/\/) *\p{L}{2}/u;

/** Returns the code of each symbol, a symbol being the bytes that it decodes to. */
export function parseCodeTable(file: string, onDoubt: DoubtHandler): Map<Buffer, string> {
  const text = file.replace(CODE_FENCE, "");
  const lines = splitLines(text);
  const entries = jsonEntries(text) ?? reportEntries(lines) ?? resolveSymbols(writtenEntries(text, lines), onDoubt);
  checkEntries(entries);
  return new Map(entries.map(({ symbol, code }) => [symbol, code]));
}

/** Tries the layouts from the most distinctive to the least. */
function writtenEntries(text: string, allLines: Line[]): WrittenEntry[] {
  const lines = fromHeaderRow(allLines).filter(
    (line) => !RULE.test(line.text) && !(COMMENT.test(line.text) && isTitle(line)),
  );
  if (lines.length === 0) throw new Error("holds no codes");
  const body = withoutTitles(lines);
  if (startsWithCodes(lines)) return columnEntries(lines) ?? refuse(body);

  const plain = plainEntries(body);
  const hasEntryPerLine = plain === undefined || plain.length === body.length;
  const structured = bracketedEntries(text) ?? (hasEntryPerLine ? recordEntries(body) : undefined);
  if (structured) return structured;
  if (plain && fillsTree(plain)) return plain;

  const words = plain?.some(looksLikeList) ? undefined : plain;
  const sign = commonestSign(body);
  try {
    const pairs = pairEntries(body, sign ?? ":");
    return words && !arePrefixFree(pairs) ? words : pairs;
  } catch (error) {
    // Where most lines are pairs, a line that is not one is a mistake, and no reason to look for columns.
    const isMostlyPairs = 2 * body.filter((line) => commonestSign([line])).length > body.length;
    const entries = words ?? (isMostlyPairs ? undefined : columnEntries(lines));
    if (entries) return entries;
    if (sign === undefined) refuse(body);
    throw error;
  }
}

function refuse(body: Line[]): never {
  throw new Error(
    `${body[0].place}: found no column of codes in the table that starts with ${excerpt(body[0].text.trim())}; ` +
      "every row needs a symbol and a code of 0 and 1, as in a:01",
  );
}

/** Drops what stands above a header row, such as a title with a number in it. */
function fromHeaderRow(lines: Line[]): Line[] {
  const header = lines.slice(0, MAX_LINES_ABOVE_HEADER + 1).findIndex((line) => {
    const words = line.text.split(/\P{L}+/u);
    return words.some(isSymbolHeading) && words.some(isCodeHeading) && isTitle(line) && !COMMENT.test(line.text);
  });
  return header === -1 || header === lines.length - 1 ? lines : lines.slice(header);
}

/** Whether the header row is like `Code: Symbol`. Only that tells the columns apart when the symbols are 0 and 1. */
function startsWithCodes(lines: Line[]): boolean {
  const header = lines[lines.length - withoutTitles(lines).length - 1];
  const first = header && /^(\w+)\s*[-:=>→]+\s*\w+\s*$/.exec(header.text);
  return Boolean(first && isCodeHeading(first[1]));
}

function checkEntries(entries: Entry[]): void {
  const placeBySymbol = new Map<string, string>();
  for (const { place, symbol, code } of entries) {
    if (!/^[01]+$/.test(code)) throw new Error(`${place}: a code must be one or more of 0 and 1, got ${excerpt(code)}`);
    const key = symbol.toString("latin1");
    const earlier = placeBySymbol.get(key);
    if (earlier) {
      throw new Error(`${place}: the symbol ${excerpt(symbol.toString())} already has a code, at ${earlier}`);
    }
    placeBySymbol.set(key, place);
  }
}
