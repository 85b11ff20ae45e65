import { assignCodes, type HuffmanTree } from "@huffpack/core/explain";
import { shorten } from "./display-width.js";
import { symbolLabel, type TextOrByte } from "./labels.js";
import { type PlacedNode, placeNodes } from "./layout.js";
import {
  BOX_HEIGHT,
  boxWidth,
  branchBox,
  edgeLine,
  leafBox,
  note,
  type Point,
  svgDocument,
  textWidth,
} from "./shapes.js";

const MARGIN = 16;
const GAP = 8;
const LINE_HEIGHT = 16;
const MAX_LABEL_CELLS = 24;
/** Beyond this a top-down tree would be shrunk to fit a page, so it is drawn sideways, where it only grows longer. */
const MAX_TOP_DOWN_WIDTH = 1000;
const TOP_DOWN_LEVEL_HEIGHT = 72;
const SIDEWAYS_LANE_HEIGHT = BOX_HEIGHT + 6;
const SIDEWAYS_EDGE_LENGTH = 20;

/** A node with its words: what its box says, and for a leaf what is written beside the box. */
interface Figure extends PlacedNode<TextOrByte> {
  boxText: string;
  leaf?: { tooltip: string; notes: string[] };
}

interface Drawing {
  width: number;
  height: number;
  shapes: string[];
}

/**
 * Draws a tree as a complete SVG document: top-down while that fits a page, and sideways, a leaf to a row, beyond.
 * Symbols are escaped, so the result is safe to inline in HTML.
 *
 * @example
 * figure.innerHTML = treeToSvg(buildTree(countSymbols("aabcbaab")));
 */
export function treeToSvg<S extends TextOrByte>(tree: HuffmanTree<S>): string {
  const { width, height, shapes } = drawFigures(figuresOf(tree));
  const symbolCount = tree.leaves.length;
  return svgDocument(width, height, `Huffman tree of ${symbolCount} symbol${symbolCount === 1 ? "" : "s"}`, shapes);
}

function figuresOf(tree: HuffmanTree<TextOrByte>): Figure[] {
  if (tree.root === undefined) return [];
  const codes = assignCodes(tree);
  return placeNodes(tree.root).map((placed): Figure => {
    const { node } = placed;
    if (node.kind === "branch") return { ...placed, boxText: String(node.weight) };
    const label = symbolLabel(node.symbol);
    const code = codes.get(node.symbol) as string;
    const leaf = { tooltip: `${label}: count ${node.weight}, code ${code}`, notes: [`×${node.weight}`, code] };
    return { ...placed, boxText: shorten(label, MAX_LABEL_CELLS), leaf };
  });
}

function drawFigures(figures: Figure[]): Drawing {
  if (figures.length === 0) return drawMessage("no symbols");
  const widestText = largest(figures, ({ boxText, leaf }) =>
    Math.max(boxWidth(boxText), ...(leaf?.notes ?? []).map(textWidth)),
  );
  const laneWidth = widestText + 3 * GAP;
  const laneCount = largest(figures, ({ lane }) => lane) + 1;
  return laneCount * laneWidth <= MAX_TOP_DOWN_WIDTH ? drawTopDown(figures, laneWidth) : drawSideways(figures);
}

function drawMessage(message: string): Drawing {
  const height = 2 * MARGIN + LINE_HEIGHT;
  const shapes = [note(message, { x: MARGIN, y: height / 2 }, "start")];
  return { width: 2 * MARGIN + textWidth(message), height, shapes };
}

function drawTopDown(figures: Figure[], laneWidth: number): Drawing {
  const centreOf = (lane: number, depth: number): Point => ({
    x: MARGIN + (lane + 0.5) * laneWidth,
    y: MARGIN + BOX_HEIGHT / 2 + depth * TOP_DOWN_LEVEL_HEIGHT,
  });
  const edges: string[] = [];
  const boxes: string[] = [];
  for (const { lane, depth, edge, boxText, leaf } of figures) {
    const centre = centreOf(lane, depth);
    if (edge) {
      const parent = centreOf(edge.parentLane, depth - 1);
      const top = { x: centre.x, y: centre.y - BOX_HEIGHT / 2 };
      edges.push(edgeLine([parent, top], edge.bit, { x: (parent.x + top.x) / 2, y: (parent.y + top.y) / 2 }));
    }
    boxes.push(leaf ? leafBox(boxText, leaf.tooltip, centre) : branchBox(boxText, centre));
    for (const [line, text] of (leaf?.notes ?? []).entries()) {
      boxes.push(note(text, { x: centre.x, y: centre.y + BOX_HEIGHT + line * LINE_HEIGHT }, "middle"));
    }
  }
  return {
    width: largest(figures, ({ lane }) => centreOf(lane, 0).x) + laneWidth / 2 + MARGIN,
    height: largest(figures, ({ depth }) => centreOf(0, depth).y) + BOX_HEIGHT + 1.5 * LINE_HEIGHT + MARGIN,
    shapes: [...edges, ...boxes],
  };
}

function drawSideways(figures: Figure[]): Drawing {
  const columns = columnsByDepth(figures);
  const centreOf = (lane: number, depth: number): Point => ({
    x: columns[depth].left + columns[depth].width / 2,
    y: MARGIN + (lane + 0.5) * SIDEWAYS_LANE_HEIGHT,
  });
  const edges: string[] = [];
  const boxes: string[] = [];
  let rightmost = 0;
  for (const { lane, depth, edge, boxText, leaf } of figures) {
    const centre = centreOf(lane, depth);
    const { y } = centre;
    const { left } = columns[depth];
    if (edge) {
      const parent = centreOf(edge.parentLane, depth - 1);
      edges.push(
        edgeLine([parent, { x: parent.x, y }, { x: leaf ? left : centre.x, y }], edge.bit, {
          x: left - SIDEWAYS_EDGE_LENGTH / 2,
          y,
        }),
      );
    }
    if (leaf) {
      const notes = leaf.notes.join(" ");
      const notesLeft = left + boxWidth(boxText) + GAP;
      boxes.push(leafBox(boxText, leaf.tooltip, { x: left + boxWidth(boxText) / 2, y }));
      boxes.push(note(notes, { x: notesLeft, y }, "start"));
      rightmost = Math.max(rightmost, notesLeft + textWidth(notes));
    } else {
      boxes.push(branchBox(boxText, centre));
    }
  }
  return {
    width: rightmost + MARGIN,
    height: largest(figures, ({ lane }) => centreOf(lane, 0).y) + SIDEWAYS_LANE_HEIGHT / 2 + MARGIN,
    shapes: [...edges, ...boxes],
  };
}

/** Weights shrink with depth, so giving each column only the width of its own branches keeps deep trees narrow. */
function columnsByDepth(figures: Figure[]): { left: number; width: number }[] {
  const widths: number[] = [];
  for (const { depth, boxText, leaf } of figures) {
    widths[depth] = Math.max(widths[depth] ?? 0, leaf ? 0 : boxWidth(boxText));
  }
  let nextLeft = MARGIN;
  return widths.map((width) => {
    const left = nextLeft;
    nextLeft += width + SIDEWAYS_EDGE_LENGTH;
    return { left, width };
  });
}

function largest(figures: Figure[], measure: (figure: Figure) => number): number {
  return figures.reduce((most, figure) => Math.max(most, measure(figure)), 0);
}
