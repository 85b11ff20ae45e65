import type { HuffmanNode } from "@huffpack/core/explain";
import { cluster, hierarchy } from "d3-hierarchy";

/** A node's place on a grid, whichever way up the grid is drawn. */
export interface PlacedNode<S> {
  node: HuffmanNode<S>;
  /** Leaves have the lanes 0, 1, 2... to themselves, so no label can meet another. A branch lies between its children. */
  lane: number;
  depth: number;
  /** Absent at the root. */
  edge?: { parentLane: number; bit: "0" | "1" };
}

export function placeNodes<S>(root: HuffmanNode<S>): PlacedNode<S>[] {
  const layout = cluster<HuffmanNode<S>>()
    .nodeSize([1, 1])
    .separation(() => 1);
  const top = layout(hierarchy(root, (node) => (node.kind === "branch" ? [node.left, node.right] : undefined)));
  const firstLane = top.leaves()[0].x;
  return top.descendants().map((point): PlacedNode<S> => {
    const { data: node, x, depth, parent } = point;
    const place = { node, lane: x - firstLane, depth };
    if (parent === null) return place;
    return { ...place, edge: { parentLane: parent.x - firstLane, bit: parent.children?.[0] === point ? "0" : "1" } };
  });
}
