// Tables that a program printed as data: maps, lists of tuples, and records with named fields.
import { columnEntries, isCodeHeading, isSymbolHeading, type Row, rowEntries } from "./columns.js";
import { CODE, type Line, STRING_LITERAL, splitLines, type WrittenEntry } from "./entry.js";
import { commonestSign, pairEntries } from "./pairs.js";

/** An innermost pair of brackets. Brackets inside strings do not count. */
const GROUP = new RegExp(String.raw`[([{]((?:${STRING_LITERAL}|[^()[\]{}"']){1,1000})[)\]}]`, "g");
const ITEM = new RegExp(`(?:${STRING_LITERAL}|[^,])+`, "g");
/** What may stand before the data: `codes = `, `Huffman codes: `, `Map(3) `, `dict_items` or `map`. */
const LEAD = /^(?:defaultdict\(<[^>]*>,|(?:Map\(\d+\)|[^()[\]{}])*)/;
const CODE_AS_KEY = new RegExp(String.raw`^\s*${CODE}\s*[:=]`);
const FIELD_NAME = /(?:^|(?<![\s,;|])[\s,;|]+)["']?([a-z][a-z_]+(?: code)?)["']?\s*[:=]/gi;

/** Returns nothing unless the text is data in brackets. */
export function bracketedEntries(text: string): WrittenEntry[] | undefined {
  const lead = LEAD.exec(text)?.[0] ?? "";
  // After a code, a bracket is a symbol, as in the lines `0 (` and `1 )`.
  if (!/[)\]}][,;]?$/.test(text.trimEnd()) || /^[01]+\b/m.test(lead)) return undefined;
  // Its line ends stay, so that messages count lines as the file does.
  const data = lead.replace(/[^\r\n]/g, "") + text.slice(lead.length);
  return listEntries(data) ?? mapEntries(data);
}

/** `[('a', '0'), ('b', '1')]` or `[{"symbol": "a", "code": "0"}]`. */
function listEntries(data: string): WrittenEntry[] | undefined {
  const groups = Array.from(data.matchAll(GROUP), (match, index) => ({ place: `entry ${index + 1}`, text: match[1] }));
  if (groups.length === 0 || /[^\s()[\]{},;]/.test(data.replace(GROUP, ""))) return undefined;
  const rows = groups.map(({ place, text }): Row => ({ place, cells: text.match(ITEM) ?? [] }));
  const isTuples = rows.every(({ cells }) => cells.length === rows[0].cells.length && !cells.some(isPair));
  const entries = recordEntries(groups) ?? (isTuples ? rowEntries(rows) : undefined);
  return entries?.map((entry) => ({ ...entry, quotesAreSyntax: true }));
}

function isPair(item: string): boolean {
  return /[:=]/.test(item.replace(new RegExp(STRING_LITERAL, "g"), "")) && item.trim().length > 1;
}

/** `{'a': '0', 'b': '1'}`, `{a=0, b=1}`, `Map(2) { 'a' => '0', 'b' => '1' }` or `map[a:0 b:1]`. */
function mapEntries(data: string): WrittenEntry[] | undefined {
  // The map may be the argument of a call, or the only field of an object.
  const body = /^(\s*)(?:\(|\{\s*"\w+"\s*:\s*(?=\{\s*"))?[{[](.*)$/s.exec(data);
  if (body === null) return undefined;
  const inner = body[1].replace(/[^\r\n]/g, "") + body[2].replace(/[}\]](?:\s*[)}])?[,;]?\s*$/, "");
  const lines = splitLines(inner);
  const sign = commonestSign(lines);
  const items = lines.flatMap((line) => (line.text.trim().match(ITEM) ?? []).map((text) => ({ ...line, text })));
  const isFromCodes = items.length > 0 && items.every(({ text }) => CODE_AS_KEY.test(text));
  if (isFromCodes && !items.every((item) => commonestSign([item]))) return columnEntries(items);
  if (sign === undefined) throw new Error("found no symbol with a code of 0 and 1 inside the brackets");
  return pairEntries(lines, sign);
}

/** Records such as `Symbol: a, Count: 5, Code: 0`. Returns nothing unless each names a symbol and a code. */
export function recordEntries(records: Pick<Line, "place" | "text">[]): WrittenEntry[] | undefined {
  const entries: WrittenEntry[] = [];
  for (const { place, text } of records) {
    const names = [...text.matchAll(FIELD_NAME)];
    const field = (isWanted: (name: string) => boolean): string | undefined => {
      const index = names.findIndex((name) => isWanted(name[1]));
      if (index === -1) return undefined;
      const start = names[index].index + names[index][0].length;
      const next = names.at(index + 1);
      const value = text.slice(start, next?.index);
      if (value.trim() !== "" || next === undefined) return value;
      // The symbol is itself one of the signs that divide fields, and was taken for part of the division.
      return text.slice(start, next.index + next[0].search(/["'a-z]/i)).replace(/[,;|]\s*$/, "");
    };
    const [symbol, code] = [field(isSymbolHeading), field(isCodeHeading)];
    if (symbol === undefined || code === undefined) return undefined;
    entries.push({ place, symbol, code });
  }
  return entries;
}
