import { symbolLabel, type TextOrByte } from "@huffpack/draw";
import type { HuffmanNode, HuffmanTree } from "#core/explain.js";

/** The tree with its root at the top left. A branch shows its weight; a leaf its symbol, count and code. */
export function* treeLines({ root }: HuffmanTree<TextOrByte>): Generator<string> {
  if (root === undefined) yield "The tree is empty.";
  else yield* nodeLines(root, root.kind === "leaf" ? "0" : "", "", "");
}

function* nodeLines(node: HuffmanNode<TextOrByte>, code: string, lead: string, indent: string): Generator<string> {
  if (node.kind === "leaf") {
    yield `${lead}${symbolLabel(node.symbol)}  ×${node.weight}  ${code}`;
    return;
  }
  yield `${lead}(${node.weight})`;
  yield* nodeLines(node.left, `${code}0`, `${indent} ├─0─ `, `${indent} │    `);
  yield* nodeLines(node.right, `${code}1`, `${indent} └─1─ `, `${indent}      `);
}
