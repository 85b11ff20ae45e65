// The programs behind .huf and .huffh keep their nodes in libstdc++'s priority queue and compare weights only, so
// their ties fall out of that heap's exact moves. Any other queue gives other codes, and unreadable .huffb files.
import type { CodeTable } from "./code-table.js";

export interface Leaf {
  symbol: number;
  weight: number;
}

type TreeNode = Leaf | { left: TreeNode; right: TreeNode; weight: number };

/** The codes that the originals give to `leaves`, added in this order. A lone leaf gets the empty code. */
export function originalCodes(leaves: Leaf[]): CodeTable {
  const heap: TreeNode[] = heapOf(leaves);
  while (heap.length > 1) {
    const left = take(heap);
    const right = take(heap);
    raise(heap, { left, right, weight: left.weight + right.weight }, heap.length);
  }
  const codes: CodeTable = new Map();
  if (heap.length === 1) collectCodes(heap[0], "", codes);
  return codes;
}

/** The order in which the heap gives `leaves` back when nothing is merged. */
export function inHeapOrder(leaves: Leaf[]): Leaf[] {
  const heap = heapOf(leaves);
  return leaves.map(() => take(heap));
}

function collectCodes(node: TreeNode, path: string, codes: CodeTable): void {
  if ("symbol" in node) {
    codes.set(node.symbol, path);
  } else {
    collectCodes(node.left, `${path}0`, codes);
    collectCodes(node.right, `${path}1`, codes);
  }
}

function heapOf(leaves: Leaf[]): Leaf[] {
  const heap: Leaf[] = [];
  for (const leaf of leaves) raise(heap, leaf, heap.length);
  return heap;
}

/** Stores `node` at `vacantSlot`, or above it for as long as the parent is strictly heavier. */
function raise<T extends TreeNode>(heap: T[], node: T, vacantSlot: number): void {
  let slot = vacantSlot;
  while (slot > 0) {
    const parent = (slot - 1) >> 1;
    if (heap[parent].weight <= node.weight) break;
    heap[slot] = heap[parent];
    slot = parent;
  }
  heap[slot] = node;
}

/** Removes the top. The gap sinks to the very bottom, to the right on a tie, and the last node rises from there. */
function take<T extends TreeNode>(heap: T[]): T {
  const top = heap[0];
  const last = heap.pop() as T;
  if (heap.length === 0) return top;
  let slot = 0;
  for (let left = 1; left < heap.length; left = 2 * slot + 1) {
    const right = left + 1;
    const child = right < heap.length && heap[right].weight <= heap[left].weight ? right : left;
    heap[slot] = heap[child];
    slot = child;
  }
  raise(heap, last, slot);
  return top;
}
