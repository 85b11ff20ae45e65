import { assignCodes, buildTree, countSymbols } from "@huffpack/wasm/explain";
import { byId } from "../dom.js";
import { showBits } from "./bits-view.js";
import { showCodeTable } from "./code-table-view.js";
import { showSummary } from "./summary-view.js";
import { showTree } from "./tree-view.js";

/** Keeps the code table, the tree and the bits in step with the typed text. A symbol is a code point. */
export function startExplorer(): void {
  const input = byId("text", HTMLTextAreaElement);
  input.addEventListener("input", () => explain(input.value));
  // After Back, a browser puts the old text in the box later than scripts run, and with no input event.
  addEventListener("pageshow", () => setTimeout(() => explain(input.value)));
  explain(input.value);
}

function explain(text: string): void {
  const counts = countSymbols(text);
  const tree = buildTree(counts);
  const codes = assignCodes(tree);
  showSummary(text, counts, codes);
  showCodeTable(counts, codes);
  showTree(tree);
  showBits(text, codes);
}
