import { DIRECTIONS } from "../measure/contender.js";
import type { Score } from "../measure/race.js";
import type { Comparison, Figure, Setting, SuiteReport } from "./report.js";
import { findScore, type Target, type Unit } from "./targets.js";

const DECIMALS: Record<Unit, number> = {
  x: 3,
  "%": 2,
  points: 2,
  bytes: 0,
  KB: 2,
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
    "Size is the compressed size as a share of the input.",
  ].join("\n");
}

/** The report as Markdown, which also reads well in a terminal. */
export function formatSuite(name: string, report: SuiteReport, showsGoals: boolean): string {
  const { comparisons, notes, targets } = report;
  const figures = [...(report.figures ?? []), ...(showsGoals ? [] : targets.flatMap(measuredFigure))];
  const figureRows = figures.map(({ measure, value, unit }) => [measure, formatMeasured(value, unit)]);
  const paragraphs = [
    `## ${name}`,
    ...comparisons.filter(({ scores }) => scores.length > 0).flatMap(formatComparison),
    figures.length > 0 ? formatTable(["Measure", "Measured"], figureRows) : "",
    notes.map((note) => `- ${note}`).join("\n"),
    showsGoals ? formatTable(["Target", "Goal", "Measured", "Verdict"], targets.map(targetRow)) : "",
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

/** What a target measured, without its goal. Some figures, such as memory and bundle sizes, appear nowhere else. */
function measuredFigure({ measure, goal, measured }: Target): Figure[] {
  return measured === null ? [] : [{ measure, value: measured, unit: goal.unit }];
}

function targetRow({ measure, goal, measured, verdict }: Target): string[] {
  return [
    measure,
    `${goal.relation} ${withUnit(String(goal.value), goal.unit)}`,
    measured === null ? "-" : formatMeasured(measured, goal.unit),
    verdict,
  ];
}

function formatMeasured(value: number, unit: Unit): string {
  return withUnit(formatNumber(value, DECIMALS[unit]), unit);
}

function withUnit(amount: string, unit: Unit): string {
  return unit === "x" || unit === "%" ? amount + unit : `${amount} ${unit}`;
}

/** The first column is aligned left and the others right. */
function formatTable(headings: string[], rows: string[][]): string {
  const widths = headings.map((heading, column) => Math.max(heading.length, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [headings, rule, ...rows].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n");
}
