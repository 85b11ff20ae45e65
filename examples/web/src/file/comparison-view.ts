import type { FileFormat } from "@huffpack/wasm/formats";
import { byId, element } from "../dom.js";
import { formatShare, formatSize, formatSpeed } from "../format.js";
import type { CoderName, CoderOutcome, Measurement } from "../worker/protocol.js";

const CODERS: [name: CoderName, maker: string][] = [
  ["wasm", "huffpack"],
  ["js", "huffpack"],
  ["gzip", "this browser"],
];
const EXCUSES = { unavailable: "Not available in this browser", failed: "Failed to restore the data" };

const body = byId("comparison", HTMLTableSectionElement);
const note = byId("comparison-note", HTMLElement);
const outcomes = new Map<CoderName, CoderOutcome>();

export function clearComparison(): void {
  outcomes.clear();
  note.textContent = "";
  render();
}

export function showComparing(): void {
  note.textContent = "Measuring…";
}

export function showNotCompared(): void {
  note.textContent = "The coders are compared only on .hfp and gzip files.";
}

export function showCoderOutcome(coder: CoderName, outcome: CoderOutcome): void {
  outcomes.set(coder, outcome);
  render();
}

export function showCompared(sampleBytes: number, originalBytes: number, format: FileFormat, level: number): void {
  const extent = sampleBytes < originalBytes ? `the first ${formatSize(sampleBytes)} of` : "all";
  note.textContent =
    sampleBytes === 0
      ? "The original is empty, so there is nothing to measure."
      : `Measured on ${extent} ${formatSize(originalBytes)}, with huffpack at level ${level} of .${format.name}: ` +
        "streamed on one thread, warmed up, and checked to restore the same bytes.";
}

function render(): void {
  const rows = CODERS.map(([name, maker]) => {
    const heading = element("th", { scope: "row" }, name, " ", element("small", {}, maker));
    return element("tr", {}, heading, ...cells(outcomes.get(name)));
  });
  body.replaceChildren(...rows);
}

function cells(outcome: CoderOutcome | undefined): HTMLElement[] {
  if (outcome === undefined) return ["–", "–", "–"].map((dash) => element("td", { className: "hint" }, dash));
  if (typeof outcome === "string") return [element("td", { colSpan: 3, className: "hint" }, EXCUSES[outcome])];
  const { compressedBytes, originalBytes, compressBytesPerSecond, restoreBytesPerSecond } = outcome;
  const share = element("small", {}, formatShare(compressedBytes, originalBytes));
  return [
    barCell(compressedBytes / originalBytes, formatSize(compressedBytes), " ", share),
    barCell(compressBytesPerSecond / fastest("compressBytesPerSecond"), formatSpeed(compressBytesPerSecond)),
    barCell(restoreBytesPerSecond / fastest("restoreBytesPerSecond"), formatSpeed(restoreBytesPerSecond)),
  ];
}

function fastest(speed: keyof Measurement): number {
  return Math.max(...Array.from(outcomes.values(), (outcome) => (typeof outcome === "string" ? 0 : outcome[speed])));
}

function barCell(fraction: number, ...content: (Node | string)[]): HTMLElement {
  const bar = element("span", { className: "bar" });
  bar.style.setProperty("--filled", `${100 * Math.min(fraction, 1)}%`);
  return element("td", {}, ...content, bar);
}
