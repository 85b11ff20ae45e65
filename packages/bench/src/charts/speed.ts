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
const BAR_HEIGHT = 18;
const SIZE_COLUMN_RIGHT = 270;
const PANEL_LEFT: Record<Direction, number> = { compress: 296, decompress: 596 };
const LONGEST_BAR = 236;
const PEER_COLOUR = "#848d97";
const HEADINGS: Record<Direction, string> = { compress: "Compress, MB/s", decompress: "Decompress, MB/s" };

/** One row per contender: its size, then a bar for each direction, both on one scale. */
export function drawSpeedChart({ scores }: Comparison): string {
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
      text("Size", SIZE_COLUMN_RIGHT, HEADINGS_Y, { class: "strong", "text-anchor": "end" }),
      ...DIRECTIONS.map((direction) =>
        text(HEADINGS[direction], PANEL_LEFT[direction], HEADINGS_Y, { class: "strong" }),
      ),
      ...scores.flatMap((score, index) => drawRow(score, rowY(index), barLength)),
      text(footnote, MARGIN, footnoteY, { class: "quiet" }),
    ],
  );
}

function drawRow(score: Score, y: number, barLength: (speed: number) => number): string[] {
  const { family, variant } = parseContenderName(score.name);
  const label = `${family.label} ${/^\d$/.test(variant) ? `level ${variant}` : variant}`;
  const fill = family.isHuffpack ? family.colour : PEER_COLOUR;
  const bars = DIRECTIONS.flatMap((direction) => {
    const x = PANEL_LEFT[direction];
    const width = barLength(score[direction]);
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
