import { treeToSvg } from "@huffpack/draw";
import type { HuffmanTree } from "@huffpack/wasm/explain";
import { byId, element } from "../dom.js";

/** A larger tree is too slow to redraw at every key. */
const MAX_LEAVES = 256;

const pane = byId("tree", HTMLElement);

export function showTree(tree: HuffmanTree<string>): void {
  if (tree.leaves.length > MAX_LEAVES) {
    const note = `The tree is drawn for up to ${MAX_LEAVES} different symbols.`;
    pane.replaceChildren(element("p", { className: "hint" }, note));
  } else {
    // `treeToSvg` escapes the symbols.
    pane.innerHTML = treeToSvg(tree);
    pane.style.setProperty("--drawing-width", `${pane.firstElementChild?.getAttribute("width")}px`);
  }
}
