// Styles are attributes, not a style sheet, so that a drawing can be inlined in a page without restyling it.
import { displayWidth } from "./display-width.js";
import { element, textElement } from "./markup.js";

export interface Point {
  x: number;
  y: number;
}

export const BOX_HEIGHT = 22;
const FONT_SIZE = 13;
// Common fixed-width fonts advance by 0.6 of their size.
const CELL_WIDTH = 0.61 * FONT_SIZE;
const BOX_PADDING = 7;
const BASELINE_DROP = 0.35 * FONT_SIZE;

const COLOURS = {
  paper: "#ffffff",
  ink: "#1f2933",
  note: "#52606d",
  line: "#7b8794",
  branch: "#f0f3f6",
  leaf: "#dcecff",
  leafOutline: "#2563b0",
  bit: "#b4400a",
};

export function textWidth(text: string): number {
  return displayWidth(text) * CELL_WIDTH;
}

export function boxWidth(text: string): number {
  return Math.max(BOX_HEIGHT, textWidth(text) + 2 * BOX_PADDING);
}

export function note(text: string, at: Point, anchor: "start" | "middle"): string {
  return textAt(text, at, COLOURS.note, anchor);
}

export function branchBox(weight: string, centre: Point): string {
  return box(weight, centre, { rx: BOX_HEIGHT / 2, fill: COLOURS.branch, stroke: COLOURS.line });
}

export function leafBox(label: string, tooltip: string, centre: Point): string {
  const shape = box(label, centre, { rx: 3, fill: COLOURS.leaf, stroke: COLOURS.leafOutline });
  return element("g", {}, textElement("title", {}, tooltip) + shape);
}

/** A line through `points`, with its bit written over it at `bitAt`. */
export function edgeLine(points: Point[], bit: string, bitAt: Point): string {
  const spelled = points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  return (
    element("polyline", { points: spelled, fill: "none", stroke: COLOURS.line }) +
    element("circle", { cx: bitAt.x, cy: bitAt.y, r: FONT_SIZE / 2, fill: COLOURS.paper }) +
    textAt(bit, bitAt, COLOURS.bit, "middle")
  );
}

export function svgDocument(width: number, height: number, title: string, shapes: string[]): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: "img",
    "font-family": "Menlo, Consolas, 'DejaVu Sans Mono', monospace",
    "font-size": FONT_SIZE,
  };
  const children = [textElement("title", {}, title), element("rect", { ...size, fill: COLOURS.paper }), ...shapes];
  return `${element("svg", attributes, `\n${children.join("\n")}\n`)}\n`;
}

function box(text: string, centre: Point, style: Record<string, string | number>): string {
  const width = boxWidth(text);
  const bounds = { x: centre.x - width / 2, y: centre.y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT };
  return element("rect", { ...bounds, ...style }) + textAt(text, centre, COLOURS.ink, "middle");
}

function textAt(text: string, { x, y }: Point, fill: string, anchor: string): string {
  return textElement("text", { x, y: y + BASELINE_DROP, fill, "text-anchor": anchor }, text);
}
