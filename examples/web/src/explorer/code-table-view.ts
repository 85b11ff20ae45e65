import { symbolLabel } from "@huffpack/draw";
import { byId, element } from "../dom.js";
import { formatNumber } from "../format.js";

const MAX_ROWS = 256;

const body = byId("codes", HTMLTableSectionElement);
const note = byId("codes-note", HTMLElement);

/** Lists the symbols, commonest first. */
export function showCodeTable(counts: Map<string, number>, codes: Map<string, string>): void {
  const commonest = [...counts].sort(([, first], [, second]) => second - first).slice(0, MAX_ROWS);
  body.replaceChildren(...commonest.map(([symbol, count]) => row(symbol, count, codes.get(symbol) ?? "")));
  note.textContent = counts.size > MAX_ROWS ? `The commonest ${MAX_ROWS} of ${formatNumber(counts.size)} symbols.` : "";
}

function row(symbol: string, count: number, code: string): HTMLElement {
  const heading = element("th", { scope: "row" }, symbolLabel(symbol));
  return element("tr", {}, heading, element("td", {}, formatNumber(count)), element("td", {}, code));
}
