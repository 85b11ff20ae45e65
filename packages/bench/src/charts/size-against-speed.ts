import { type ScaleLogarithmic, scaleLog } from "d3-scale";
import { DIRECTIONS, type Direction } from "../measure/contender.js";
import type { Score } from "../measure/race.js";
import type { Comparison } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { type Family, parseContenderName } from "./families.js";
import { CLEARANCE, distance, type Point, placeLabels } from "./labels.js";
import { type SizeAxis, sizeAxis } from "./size-axis.js";
import { chart, element, MARGIN, text } from "./svg.js";

type SpeedScale = ScaleLogarithmic<number, number>;

interface Dot extends Point {
  family: Family;
  level: string;
}

const WIDTH = 900;
const HEIGHT = 640;
const LEGEND_Y = 82;
const LEGEND_STEP = 132;
const PLOT_TOP = 108;
const PLOT_BOTTOM = 576;
const PANEL_WIDTH = 385;
const PANEL_LEFT: Record<Direction, number> = { compress: 68, decompress: 486 };
/** Room for labels between the outermost dots and a panel's edges. */
const INSET = 30;
const DOT_RADIUS = 4;
const AXIS_TITLES: Record<Direction, string> = {
  compress: "Compress, MB/s (log scale)",
  decompress: "Decompress, MB/s (log scale)",
};

/** A panel for each direction, with a line through each family's levels. */
export function drawSizeAgainstSpeedChart([{ scores }]: Comparison[]): string {
  const axis = sizeAxis(
    scores.map(({ size }) => size),
    PLOT_BOTTOM - INSET,
    PLOT_TOP + INSET,
  );
  const families = [...new Set(scores.map(({ name }) => parseContenderName(name).family))];
  return chart(
    "Size against speed",
    "Compressed size as a share of the input, geometric mean over the files. Digits are levels. Lower right is better.",
    WIDTH,
    HEIGHT,
    [
      ...families.flatMap(drawLegendEntry),
      ...drawSizeAxis(axis),
      ...DIRECTIONS.flatMap((direction) => drawPanel(scores, families, direction, axis)),
    ],
  );
}

function drawSizeAxis({ toY, ticks, breakY }: SizeAxis): string[] {
  function drawRule(label: string, y: number, dashes: string): string[] {
    const d = DIRECTIONS.map((direction) => `M${PANEL_LEFT[direction]} ${y.toFixed(1)}h${PANEL_WIDTH}`).join("");
    return [
      element("path", { class: "grid", d, "stroke-dasharray": dashes }),
      text(label, PANEL_LEFT.compress - 8, y, { class: "quiet", "text-anchor": "end" }),
    ];
  }
  return [
    ...ticks.flatMap((size) => drawRule(`${formatNumber(size * 100, 1)}%`, toY(size), "none")),
    ...(breakY === undefined ? [] : drawRule("break", breakY, "6 4")),
  ];
}

function speedTicks(speedX: SpeedScale, left: number): number[] {
  const [slowest, fastest] = [speedX.invert(left), speedX.invert(left + PANEL_WIDTH)];
  const multiples = fastest / slowest > 500 ? [1] : [1, 2, 5];
  return [1, 10, 100, 1000, 10_000]
    .flatMap((decade) => multiples.map((multiple) => decade * multiple))
    .filter((speed) => speed >= slowest && speed <= fastest);
}

function drawLegendEntry({ label, colour, isHuffpack }: Family, index: number): string[] {
  const x = MARGIN + DOT_RADIUS + index * LEGEND_STEP;
  return [
    element("circle", { cx: x, cy: LEGEND_Y, r: DOT_RADIUS + 1, fill: colour }),
    text(label, x + 11, LEGEND_Y, isHuffpack ? { class: "strong" } : {}),
  ];
}

function drawPanel(scores: Score[], families: Family[], direction: Direction, axis: SizeAxis): string[] {
  const left = PANEL_LEFT[direction];
  const right = left + PANEL_WIDTH;
  const speeds = scores.map((score) => score[direction]);
  const speedX = scaleLog([Math.min(...speeds), Math.max(...speeds)], [left + INSET, right - INSET]);
  const dots = scores.map((score): Dot => {
    const { family, variant } = parseContenderName(score.name);
    return { family, level: variant, x: speedX(score[direction]), y: axis.toY(score.size) };
  });
  return [
    ...speedTicks(speedX, left).flatMap((speed) => [
      element("path", { class: "grid", d: `M${speedX(speed).toFixed(1)} ${PLOT_TOP}V${PLOT_BOTTOM}` }),
      text(formatNumber(speed), speedX(speed), PLOT_BOTTOM + 14, { class: "quiet", "text-anchor": "middle" }),
    ]),
    text(AXIS_TITLES[direction], (left + right) / 2, PLOT_BOTTOM + 38, { class: "strong", "text-anchor": "middle" }),
    ...families.map((family) =>
      drawLine(
        dots.filter((dot) => dot.family === family),
        family.colour,
        2,
      ),
    ),
    ...placeLabels(dots).flatMap((spot, index) => drawLabelledDot(dots[index], spot)),
  ];
}

function drawLine(points: Point[], colour: string, width: number): string {
  const path = points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  return element("polyline", { points: path, fill: "none", stroke: colour, "stroke-width": width, opacity: 0.45 });
}

function drawLabelledDot(dot: Dot, spot: Point): string[] {
  const { colour } = dot.family;
  const gap = distance(dot, spot);
  const share = 1 - CLEARANCE / 2 / gap;
  const leaderEnd = { x: dot.x + (spot.x - dot.x) * share, y: dot.y + (spot.y - dot.y) * share };
  return [
    ...(gap > CLEARANCE + 1 ? [drawLine([dot, leaderEnd], colour, 1)] : []),
    element("circle", { cx: dot.x, cy: dot.y, r: DOT_RADIUS, fill: colour }),
    text(dot.level, spot.x, spot.y, { class: "strong halo", style: `fill: ${colour}`, "text-anchor": "middle" }),
  ];
}
