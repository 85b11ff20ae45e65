import { DIRECTIONS } from "../measure/contender.js";
import type { Score } from "../measure/race.js";
import { findScore } from "./figures.js";
import type { Comparison, Figure, Ratio, Setting, SuiteReport, Unit } from "./report.js";

const DECIMALS: Record<Unit, number> = {
  x: 3,
  "%": 2,
  points: 2,
  bytes: 0,
  KB: 2,
  KiB: 1,
  MB: 1,
  ms: 1,
  s: 1,
  "per second": 0,
};

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function formatSetting({ corpus, machine }: Setting): string {
  return [
    `Input: ${corpus.origin}; ${corpus.files} files, ${formatNumber(corpus.bytes)} bytes`,
    `Machine: Node ${machine.node}, ${machine.cpu}, ${machine.cores} cores`,
    "Speeds count uncompressed bytes (1 MB is 1,000,000). Pairs of ratios are compress / decompress.",
    "Size is the compressed size as a share of the input, or in a ratio as a multiple of the other's.",
  ].join("\n");
}

/** The report as Markdown, which also reads well in a terminal. */
export function formatSuite(
  name: string,
  { comparisons, ratios = [], figures = [], notes, conclusion = "" }: SuiteReport,
): string {
  const paragraphs = [
    `## ${name}`,
    ...comparisons.filter(({ scores }) => scores.length > 0).flatMap(formatComparison),
    formatTable(["Ratio", "Size", "Compress", "Decompress"], ratios.flatMap(ratioRows)),
    formatTable(["Measure", "Measured"], figures.flatMap(figureRows)),
    notes.map((note) => `- ${note}`).join("\n"),
    conclusion,
  ];
  return paragraphs.filter((paragraph) => paragraph !== "").join("\n\n");
}

function formatComparison({ title, scores, baselines, files = [] }: Comparison): string[] {
  return [
    ...files.flatMap((file) => [`${file.name}:`, formatScores(file.scores, baselines)]),
    `${title}:`,
    formatScores(scores, baselines),
  ];
}

function formatScores(scores: Score[], baselineNames: string[]): string {
  const baselines = baselineNames.flatMap((name) => findScore(scores, name) ?? []);
  const headings = [
    "Contender",
    "Size",
    "Compress MB/s",
    "Decompress MB/s",
    ...baselines.map(({ name }) => `vs ${name}`),
  ];
  const rows = scores.map((score) => [
    score.name,
    formatMeasured(score.size * 100, "%"),
    ...DIRECTIONS.map((direction) => formatNumber(score[direction], score[direction] < 100 ? 1 : 0)),
    ...baselines.map((baseline) =>
      DIRECTIONS.map((direction) => `${formatNumber(score[direction] / baseline[direction], 2)}x`).join(" / "),
    ),
  ]);
  return formatTable(headings, rows);
}

function ratioRows({ input, subject, against, size, compress, decompress }: Ratio): string[][] {
  const speeds = [compress, decompress].map((speed) => (speed === null ? "" : `${formatNumber(speed, 2)}x`));
  const cells = [size === null ? "" : formatNumber(size, 3), ...speeds];
  return cells.some((cell) => cell !== "") ? [[`${input}: ${subject} against ${against}`, ...cells]] : [];
}

function figureRows({ measure, value, unit }: Figure): string[][] {
  return value === null ? [] : [[measure, formatMeasured(value, unit)]];
}

function formatMeasured(value: number, unit: Unit): string {
  const amount = formatNumber(value, DECIMALS[unit]);
  return unit === "x" || unit === "%" ? amount + unit : `${amount} ${unit}`;
}

/** The first column is aligned left and the others right. A table without rows is left out. */
function formatTable(headings: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const widths = headings.map((heading, column) => Math.max(heading.length, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [headings, rule, ...rows].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n");
}
