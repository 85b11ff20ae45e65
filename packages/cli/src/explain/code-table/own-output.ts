// The two tables that explain prints itself. Their symbols are exact, so no quote or name in them is interpreted.
import type { Entry, Line } from "./entry.js";
import { labelBytes } from "./spelling.js";

const REPORT_HEADER = /^\s*Symbol +Count +Share +Code\s*$/;
const REPORT_ROW = /^\s*(\S+) +\d+ +[\d.]+% +(\S+)\s*$/;
const FIRST_TOTAL = /^\s*Symbols +\d+ \(/;

/** The table of the report, whatever steps, tree and totals surround it. */
export function reportEntries(lines: Line[]): Entry[] | undefined {
  const header = lines.findIndex(({ text }) => REPORT_HEADER.test(text));
  if (header === -1) return undefined;
  const totals = lines.findIndex(({ text }) => FIRST_TOTAL.test(text));
  return lines.slice(header + 1, totals > header ? totals : undefined).map(({ place, text }) => {
    const row = REPORT_ROW.exec(text);
    if (row === null) throw new Error(`${place}: expected a symbol, its count, its share and its code`);
    return { place, symbol: labelBytes(row[1], place), code: row[2] };
  });
}

/** The output of `--json`. */
export function jsonEntries(text: string): Entry[] | undefined {
  // A brace can also be the first symbol of a table, as in `{":01`.
  if (!/^\s*\{\s*"/.test(text) || /^\s*\S+:[01]+(?:\s|$)/.test(text)) return undefined;
  let codes: unknown;
  try {
    codes = JSON.parse(text).codes;
  } catch (cause) {
    // Without that key it may be a dict of Python or a map with leading zeros, which other layouts read.
    if (!/"codes"\s*:\s*\[/.test(text)) return undefined;
    throw new Error(`invalid JSON: ${(cause as Error).message.replace(/[\s\p{C}]+/gu, " ")}`, { cause });
  }
  if (!Array.isArray(codes)) return undefined;
  return codes.map((item: unknown, index): Entry => {
    const place = `codes[${index}]`;
    const { symbol, code }: Record<string, unknown> = Object(item);
    if (typeof code !== "string") throw new Error(`${place}: "code" must be a string of 0 and 1`);
    if (typeof symbol === "number" && (symbol & 0xff) === symbol) return { place, symbol: Buffer.of(symbol), code };
    if (typeof symbol === "string" && /^\P{Surrogate}+$/u.test(symbol)) {
      return { place, symbol: Buffer.from(symbol), code };
    }
    throw new Error(`${place}: "symbol" must be text, or a byte value from 0 to 255`);
  });
}
