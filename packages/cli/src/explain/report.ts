import { displayWidth, symbolLabel } from "@huffpack/draw";
import type { Analysis } from "./analysis.js";

// A longer word pushes its own row to the right, rather than every row.
const MAX_SYMBOL_COLUMN_CELLS = 24;

/** The table of codes, then the totals. */
export function* reportLines(analysis: Analysis): Generator<string> {
  if (analysis.rows.length > 0) {
    yield* tableLines(analysis);
    yield "";
  }
  const { tree, nodes, bytes, bits, entropyBits, hfpBytes } = analysis;
  const ofOriginal = (bitCount: number): string =>
    bytes === 0 ? "" : `, ${percent(bitCount, 8 * bytes)} of the original`;
  const overEntropy =
    entropyBits === 0 ? "" : `; the code takes ${percent(Math.max(0, bits - entropyBits), entropyBits)} more`;
  yield `Symbols   ${tree.root?.weight ?? 0} (${tree.leaves.length} different)`;
  yield `Tree      ${quantity(nodes, "node")}`;
  yield `Original  ${quantity(8 * bytes, "bit")} (${quantity(bytes, "byte")})`;
  yield `Huffman   ${quantity(bits, "bit")}${ofOriginal(bits)}`;
  yield `Entropy   ${entropyBits.toFixed(2)} bits${overEntropy}`;
  if (hfpBytes !== undefined) {
    yield `.hfp file ${quantity(hfpBytes, "byte")}${ofOriginal(8 * hfpBytes)}, with all that is needed to decode it`;
  }
}

export function lettersOnlyWarning({ inputBytes, bytes }: Analysis): string {
  return (
    `--letters-only loses data: all but letters is dropped and cannot be restored ` +
    `(${quantity(inputBytes, "byte")} read, ${bytes} coded)`
  );
}

/** A byte is given as its character if it is ASCII, and otherwise as a number, which no text can be mistaken for. */
export function reportJson({ bytes, nodes, bits, entropyBits, rows }: Analysis): string {
  const codes = rows.map(({ symbol, count, code }) => ({
    symbol: typeof symbol === "number" && symbol < 0x80 ? String.fromCharCode(symbol) : symbol,
    count,
    code,
  }));
  return JSON.stringify({ bytes, nodes, bits, entropyBits, codes }, null, 2);
}

function* tableLines({ rows, tree }: Analysis): Generator<string> {
  const labels = rows.map(({ symbol }) => symbolLabel(symbol));
  const widestLabel = labels.reduce((widest, label) => Math.max(widest, displayWidth(label)), "Symbol".length);
  const symbolCells = Math.min(widestLabel, MAX_SYMBOL_COLUMN_CELLS);
  const countCells = Math.max("Count".length, String(rows[0].count).length);
  const line = (label: string, count: string, share: string, code: string): string => {
    const padding = " ".repeat(Math.max(0, symbolCells - displayWidth(label)));
    return `${label}${padding}  ${count.padStart(countCells)}  ${share.padStart("100.0%".length)}  ${code}`;
  };
  yield line("Symbol", "Count", "Share", "Code");
  for (const [index, { count, code }] of rows.entries()) {
    yield line(labels[index], String(count), percent(count, tree.root?.weight ?? 0), code);
  }
}

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

function quantity(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
