import { scaleLinear } from "d3-scale";
import { DIRECTIONS, type Direction } from "../measure/contender.js";
import type { Score } from "../measure/race.js";
import type { Comparison } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { parseContenderName } from "./families.js";
import { chart, element, MARGIN, text } from "./svg.js";

const WIDTH = 900;
const HEADINGS_Y = 88;
const ROW_HEIGHT = 28;
const CLOSE_ROW_HEIGHT = 23;
const BAR_HEIGHT = 18;
const SIZE_COLUMN_RIGHT = 270;
const PANEL_LEFT: Record<Direction, number> = { compress: 296, decompress: 596 };
const LONGEST_BAR = 236;
const PEER_COLOUR = "#848d97";
const HEADINGS: Record<Direction, string> = { compress: "Compress, MB/s", decompress: "Decompress, MB/s" };

/** One row per contender: its size, then a bar for each direction, both on one scale. */
export function drawSpeedChart([{ scores }]: Comparison[]): string {
  const topSpeed = Math.max(...scores.flatMap((score) => [score.compress, score.decompress]));
  const barLength = scaleLinear([0, topSpeed], [0, LONGEST_BAR]);
  const rowY = (index: number): number => HEADINGS_Y + (index + 1) * ROW_HEIGHT;
  const footnoteY = rowY(scores.length) + 6;
  const footnote = "bare: no checksum, output into a kept buffer, as huff0 works. bytes: numeric layouts off.";
  return chart(
    "Huffman coding speed",
    "One thread, whole calls, geometric mean over the files. Longer is faster.",
    WIDTH,
    footnoteY + MARGIN,
    [
      ...drawHeadings(HEADINGS_Y),
      ...scores.flatMap((score, index) => drawRow(score, rowY(index), { compress: barLength, decompress: barLength })),
      text(footnote, MARGIN, footnoteY, { class: "quiet" }),
    ],
  );
}

/** A group of rows for each comparison in Node. Each group and direction has a scale of its own. */
export function drawJobsChart(comparisons: Comparison[]): string {
  const parts: string[] = [];
  let y = HEADINGS_Y;
  for (const { title, scores } of comparisons.filter(
    (each) => each.title.startsWith("Node") && each.scores.length > 0,
  )) {
    const [compress, decompress] = DIRECTIONS.map((direction) =>
      scaleLinear([0, Math.max(...scores.map((score) => score[direction]))], [0, LONGEST_BAR]),
    );
    parts.push(text(title.replace("Node: ", ""), MARGIN, y, { class: "strong" }), ...drawHeadings(y));
    parts.push(
      ...scores.flatMap((score, index) => drawRow(score, y + (index + 1) * CLOSE_ROW_HEIGHT, { compress, decompress })),
    );
    y += (scores.length + 1.6) * CLOSE_ROW_HEIGHT;
  }
  return chart("gzip and zip in Node", "Level 6, one thread, whole calls. Longer is faster.", WIDTH, y - 8, parts);
}

function drawHeadings(y: number): string[] {
  return [
    text("Size", SIZE_COLUMN_RIGHT, y, { class: "strong", "text-anchor": "end" }),
    ...DIRECTIONS.map((direction) => text(HEADINGS[direction], PANEL_LEFT[direction], y, { class: "strong" })),
  ];
}

function drawRow(score: Score, y: number, barLength: Record<Direction, (speed: number) => number>): string[] {
  const { family, variant } = parseContenderName(score.name);
  const label = `${family.label} ${/^\d$/.test(variant) ? `level ${variant}` : variant}`;
  const fill = family.isHuffpack ? family.colour : PEER_COLOUR;
  const bars = DIRECTIONS.flatMap((direction) => {
    const x = PANEL_LEFT[direction];
    const width = barLength[direction](score[direction]);
    return [
      element("rect", { x, y: y - BAR_HEIGHT / 2, width, height: BAR_HEIGHT, rx: 2, fill }),
      text(formatNumber(score[direction]), x + width + 6, y),
    ];
  });
  return [
    text(label, MARGIN, y, family.isHuffpack ? { class: "strong" } : {}),
    text(`${formatNumber(score.size * 100, 1)}%`, SIZE_COLUMN_RIGHT, y, { "text-anchor": "end" }),
    ...bars,
  ];
}
