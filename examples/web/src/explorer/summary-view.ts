import { byId } from "../dom.js";
import { formatCount, formatShare } from "../format.js";

const summary = byId("text-summary", HTMLElement);

export function showSummary(text: string, counts: Map<string, number>, codes: Map<string, string>): void {
  if (text === "") {
    summary.textContent = "No text, so no codes and no bits.";
    return;
  }
  let codedBits = 0;
  for (const [symbol, code] of codes) codedBits += code.length * (counts.get(symbol) ?? 0);
  const plainBits = 8 * new TextEncoder().encode(text).length;
  summary.textContent =
    `${formatCount(plainBits, "bit")} as UTF-8, ${formatCount(codedBits, "bit")} coded ` +
    `(${formatShare(codedBits, plainBits)}), not counting the table of ${formatCount(counts.size, "symbol")}.`;
}
