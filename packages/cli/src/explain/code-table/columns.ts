// Tables in columns: CSV, tabs, Markdown, boxes and aligned text, and the rows of tuples and records.
//
// A header row says which column holds the symbols and which the codes. Without one, the codes are the only column
// that is a prefix-free code, and the symbols the only other column that is not numbers. If that leaves a choice, the
// table is refused.
import { bitsOf, isCode, isPrefixFree, isTitle, type Line, STRING_LITERAL, type WrittenEntry } from "./entry.js";

export interface Row {
  place: string;
  cells: string[];
  followsEmptyLine?: boolean;
}

const SYMBOL_HEADING = /^(?:sym(?:bol)?|ch(?:ar(?:acter)?)?|letter|word|token|key)s?$/;
const CODE_HEADING = /^(?:huff(?:man)?|binary|prefix|bit)?(?:code(?:word)?s?|encoding)$/;
/** These name the codes only where no heading above does: "Bits" is as often a length. */
const WEAK_CODE_HEADING = /^(?:huffman|binary|bits|bitstring|value)$/;
const COUNT_HEADING = /^(?:count|freq|frequency|weight|probability|(?:code)?len(?:gth)?)$/;
const NUMBER = /^["']?[\d.,/]*\d ?%?["']?$/;

/** In the order in which they are tried. A space stands for any run of white space, and comes last. */
const DELIMITERS = ["\t", "|", "│", ",", ";", "=>", "->", "→", ":", "=", " "];
const SPACED_CELL = new RegExp(String.raw`${STRING_LITERAL}(?!\S)|\S+`, "g");

export function isSymbolHeading(cell: string): boolean {
  return SYMBOL_HEADING.test(headingKey(cell));
}

export function isCodeHeading(cell: string): boolean {
  return CODE_HEADING.test(headingKey(cell));
}

function headingKey(cell: string): string {
  return cell.toLowerCase().replace(/\P{L}/gu, "");
}

/** Returns nothing if no delimiter cuts the lines into rows of one width with a column of codes. */
export function columnEntries(lines: Line[]): WrittenEntry[] | undefined {
  const titleCount = Math.max(
    0,
    lines.findIndex((line) => !isTitle(line)),
  );
  for (const delimiter of DELIMITERS) {
    const allRows = lines.map((line): Row => ({ ...line, cells: splitCells(line.text, delimiter) }));
    const rows = evenRows(allRows.slice(titleCount), delimiter, lines.slice(titleCount));
    const header = titleCount > 0 ? headerCells(lines[titleCount - 1].text, delimiter, rows?.[0]) : undefined;
    const firstCells = allRows.map(({ cells }) => cells[0]);
    const isSideways = firstCells.some(isSymbolHeading) && firstCells.some(isCodeHeading);
    const entries = isSideways
      ? (sidewaysEntries(allRows) ?? (rows && rowEntries(rows, header)))
      : ((rows && rowEntries(rows, header)) ?? sidewaysEntries(allRows));
    if (entries) return entries.map((entry) => ({ ...entry, quotesAreSyntax: delimiter === "," || delimiter === ";" }));
  }
  return undefined;
}

/** Picks the symbols and the codes from rows of one width. Returns nothing if no column holds codes. */
export function rowEntries(rows: Row[], header: string[] = []): WrittenEntry[] | undefined {
  const columns = rows[0].cells.map((_, index) => rows.map(({ cells }) => cells[index].trim()));
  if (columns.length < 2) return undefined;
  const codeColumn = findCodeColumn(columns, header);
  if (codeColumn === undefined) return undefined;
  const symbolColumn = findSymbolColumn(columns, header, codeColumn);
  // In `a: 5 0` the colon is layout.
  const hasColons = rows.length > 1 && rows.every(({ cells }) => /.:$/.test(cells[symbolColumn]));
  return rows.map(({ cells, ...position }) => ({
    ...position,
    symbol: hasColons ? cells[symbolColumn].slice(0, -1) : cells[symbolColumn],
    code: cells[codeColumn],
  }));
}

function findCodeColumn(columns: string[][], header: string[]): number | undefined {
  const named = indexesWhere(header, isCodeHeading);
  if (named.length === 1) return named[0];
  const binary = indexesWhere(
    columns,
    (cells, index) => cells.every(isCode) && !COUNT_HEADING.test(headingKey(header[index] ?? "")),
  );
  if (binary.length <= 1) return binary.at(0);
  const weaklyNamed = binary.filter((index) => WEAK_CODE_HEADING.test(headingKey(header[index] ?? "")));
  const usable = binary.filter((index) => isPrefixFree(columns[index].map(bitsOf)));
  if (usable.length === 1) return usable[0];
  if (weaklyNamed.length === 1) return weaklyNamed[0];
  if (columns.length === 2) return header.findIndex(isSymbolHeading) === 1 ? 0 : 1;
  throw new Error('cannot tell which column holds the codes; add a header row with "Symbol" and "Code"');
}

function findSymbolColumn(columns: string[][], header: string[], codeColumn: number): number {
  const named = indexesWhere(header, isSymbolHeading);
  if (named.length === 1) return named[0];
  const others = indexesWhere(columns, (_, index) => index !== codeColumn);
  // A column that is the same in every row is filler, like the "is" of `a is 0`.
  const varied = others.filter((index) => columns[index].length === 1 || new Set(columns[index]).size > 1);
  const textual = varied.filter((index) => !columns[index].every((cell) => NUMBER.test(cell)));
  const only = [others, textual].find((candidates) => candidates.length === 1);
  if (only) return only[0];
  throw new Error('cannot tell which column holds the symbols; add a header row with "Symbol" and "Code"');
}

/** Textbooks often print a row of symbols above a row of codes. */
function sidewaysEntries(rows: Row[]): WrittenEntry[] | undefined {
  const width = rows[0].cells.length;
  if (rows.length < 2 || width < 2 || rows.some(({ cells }) => cells.length !== width)) return undefined;
  const turned = rows[0].cells.map(
    (_, index): Row => ({ place: `column ${index + 1}`, cells: rows.map(({ cells }) => cells[index]) }),
  );
  const hasHeader = !turned[0].cells.some(isCode);
  if (!rows.some(({ cells }) => cells.slice(1).every(isCode)) || (hasHeader && width === 2)) return undefined;
  return hasHeader ? rowEntries(turned.slice(1), turned[0].cells) : rowEntries(turned);
}

function splitCells(text: string, delimiter: string): string[] {
  if (delimiter === " ") return text.match(SPACED_CELL) ?? [];
  const isBar = delimiter === "|" || delimiter === "│";
  const inner = isBar ? text.replace(/^\s*[|│](.*)[|│]\s*$/, "$1") : text;
  const end = isBar ? `[${delimiter}]` : delimiter;
  // CSV doubles a quote inside quotes, and Markdown writes a bar in a cell as \|.
  const escapedBar = isBar ? String.raw`|\x60?\\\|\x60?` : "";
  const whole = ` *(?:"(?:[^"]|"")+"|'[^']+'${escapedBar}) *`;
  const cellPattern = new RegExp(`(${whole}|.*?)(${end}|$)`, "sy");
  const cells: string[] = [];
  for (let match = cellPattern.exec(inner); match !== null; match = match[2] ? cellPattern.exec(inner) : null) {
    const cell = isBar ? match[1].replace("\\|", "|") : match[1];
    cells.push(cell.replace(/^( *")(.+)(" *)$/, (_, open, body, close) => open + body.replaceAll('""', '"') + close));
  }
  return cells;
}

/** Gives every row the commonest width, mending those whose symbol is the delimiter itself, or returns nothing. */
function evenRows(rows: Row[], delimiter: string, lines: Line[]): Row[] | undefined {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  // Such a row has a cell too few if the delimiter is a space, and otherwise one too many.
  const width = widths[(delimiter === " " ? widths.length : widths.length - 1) >> 1];
  const even = rows.map((row, index): Row => {
    const { cells, place, followsEmptyLine } = row;
    if (delimiter === " " && cells.length === width - 1 && /^\s/.test(lines[index].text)) {
      // After an empty line the symbol may as well be a line end, so it counts as missing.
      const blank = lines[index].text.startsWith("\t ") ? "\t" : " ";
      return { place, cells: [followsEmptyLine ? "" : blank, ...cells] };
    }
    if (cells.length !== width + 1) return row;
    const gap = cells.findIndex((cell, at) => cell.trim() === "" && cells[at + 1]?.trim() === "");
    return gap === -1 ? row : { ...row, cells: cells.toSpliced(gap, 2, delimiter) };
  });
  return even.every(({ cells }) => cells.length === width) ? even : undefined;
}

/** The headings, if the line has one for each cell of `row`. */
function headerCells(text: string, delimiter: string, row: Row | undefined): string[] | undefined {
  // Between aligned columns a heading may hold single spaces, as "Huffman code" does.
  const splits = [splitCells(text, delimiter), ...(delimiter === " " ? [text.trim().split(/\s{2,}|\t/)] : [])];
  return splits.find((cells) => cells.length === row?.cells.length);
}

function indexesWhere<T>(items: T[], holds: (item: T, index: number) => boolean): number[] {
  return items.flatMap((item, index) => (holds(item, index) ? [index] : []));
}
