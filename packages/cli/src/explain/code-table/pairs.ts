// Tables of "symbol, sign, code", such as `a:0`, `a = 0` or `'a' -> '0'`, with one or several entries on a line.
//
// Any sign can also be a symbol, so a line is never split at signs. An entry ends where the table's sign is followed
// by a code and then by a break; whatever stands between the previous entry and that sign is the symbol.
import { bitsOf, CODE, excerpt, isPrefixFree, type Line, STRING_LITERAL, type WrittenEntry } from "./entry.js";

const ENTRY_END = String.raw`(?=[\s,;|]|\.?$)`;
const SIGN_BEFORE_CODE = new RegExp(String.raw`(?<!^)(?:[-=]{1,4}>|:=|[:=→⇒⟶↦–—-])(?=\s*${CODE}${ENTRY_END})`, "g");
const BREAK_BETWEEN_ENTRIES = /^(?:[,;|]|\s+[,;|](?=\s+\S)|\s)/;
const WHOLE_STRING = new RegExp(String.raw`^\s*${STRING_LITERAL}\s*$`);
const UNCLOSED_BRACKET = new RegExp(String.raw`^[^"']*[([{]\s*${STRING_LITERAL}\s*$`);
const STARTS_AS_LIST =
  /^\s*(?:(?:.|\\.|\w+|[([{]?["'][^"']+["'])\s*:\s*(?:\d\w*|["']\d+["'])[,;|]|\D:[01]+\D(?::|$)|[([{]["'].+["']$)/u;
/** What may follow a line's last entry: punctuation or a comment. */
const LINE_END = /^\s*[,;.]?\s*$|^[,;]?\s+(?:#|\/\/)\s/;

/** The plain layout: `symbol:code`, with white space between entries. The last colon divides, so a symbol may hold any. */
export function plainEntries(lines: Line[]): WrittenEntry[] | undefined {
  const entries: WrittenEntry[] = [];
  for (const { text, ...position } of lines) {
    const fields = text.trim().split(/[,;]?\s+/);
    const holdsSeveral = fields.length > 1 && fields.every((field) => /^\S+:[01]+$/.test(field));
    for (const field of holdsSeveral ? fields : [text]) {
      const entry = /^(.*):\s*([01]+)\s*$/s.exec(field);
      if (entry === null) return undefined;
      entries.push({ ...position, symbol: entry[1], code: entry[2] });
    }
  }
  return entries;
}

/**
 * Whether the codes fill a whole tree. Then no further code fits among them, which proves that a line such as
 * `x:1,y:0` gives the code of the word `x:1,y`, and is not two entries.
 */
export function fillsTree(entries: WrittenEntry[]): boolean {
  return entries.reduce((share, { code }) => share + 2 ** -code.length, 0) === 1 && arePrefixFree(entries);
}

export function arePrefixFree(entries: WrittenEntry[]): boolean {
  return isPrefixFree(entries.map(({ code }) => bitsOf(code)));
}

/** Whether a symbol of the plain layout looks like several entries run together, rather than like a word. */
export function looksLikeList({ symbol }: WrittenEntry): boolean {
  return STARTS_AS_LIST.test(symbol) || /:\s*[01]\w*[,;]?\s/.test(symbol);
}

/** The sign that most often stands before a code. Of `=` and `:=` the shorter wins a tie, as `:` may be a symbol. */
export function commonestSign(lines: Line[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { text } of lines) {
    for (const [sign] of text.matchAll(SIGN_BEFORE_CODE)) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  }
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || a.length - b.length).at(0)?.[0];
}

/** Throws for the first line that does not consist of entries with this sign. */
export function pairEntries(lines: Line[], sign: string): WrittenEntry[] {
  // A string is tried first, so that a sign and a code inside its quotes do not end the entry.
  const symbol = String.raw`[,;|]?\s*${STRING_LITERAL}\s*|.*?`;
  const entryPattern = new RegExp(String.raw`(${symbol})${sign}\s*(${CODE})${ENTRY_END}`, "sy");
  const strayEntry = new RegExp(
    String.raw`.${sign}\s*[01]\w*[,;]?\s|.${sign}[01]\w*[,;]\S|["']\s*${sign}.*,|^\D${sign}[01]+\D(?:${sign}|$)`,
  );

  return lines.flatMap(({ text, place, followsEmptyLine }) => {
    const entries: WrittenEntry[] = [];
    entryPattern.lastIndex = 0;
    do {
      const rest = text.slice(entryPattern.lastIndex);
      const match = entryPattern.exec(text);
      if (match === null) throw notAnEntry(rest, sign, place);
      const isFirst = entries.length === 0;
      const symbol = isFirst ? match[1] : match[1].replace(BREAK_BETWEEN_ENTRIES, "");
      if (UNCLOSED_BRACKET.test(symbol)) throw new Error(`${place}: a table in brackets must end where they close`);
      if (strayEntry.test(symbol) && !WHOLE_STRING.test(symbol)) {
        throw new Error(`${place}: expected one symbol${sign}code, got ${excerpt(match[0].trim())}`);
      }
      const quotesAreSyntax = /^["']/.test(match[2]);
      entries.push({ place, symbol, code: match[2], quotesAreSyntax, followsEmptyLine: isFirst && followsEmptyLine });
    } while (!endsLine(text.slice(entryPattern.lastIndex), sign));
    return entries;
  });
}

function endsLine(rest: string, sign: string): boolean {
  // In `a : 0  # : 1` the hash is a symbol.
  return LINE_END.test(rest) && !rest.includes(sign);
}

function notAnEntry(text: string, sign: string, place: string): Error {
  const signOffset = text.lastIndexOf(sign);
  if (signOffset === -1) return new Error(`${place}: expected symbol${sign}code, got ${excerpt(text.trim())}`);
  const code = text.slice(signOffset + sign.length).trim();
  return new Error(`${place}: a code must be one or more of 0 and 1, got ${excerpt(code)}`);
}
