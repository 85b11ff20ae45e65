import { symbolLabel, type TextOrByte } from "@huffpack/draw";
import { type HuffmanNode, type HuffmanTree, queueAfter } from "#core/explain.js";

// Room for every byte value. Whole queues of words would make the output grow with the square of their number.
const MAX_QUEUE_ENTRIES = 256;

/**
 * Each merge and the queue after it. The max-heap form changes only how weights are written: total/count puts the
 * nodes in exactly the reverse order, and total/(total/a + total/b) is total over the sum of the two counts.
 */
export function* stepLines(tree: HuffmanTree<TextOrByte>, asMaxHeap: boolean): Generator<string> {
  const { root, leaves, merges } = tree;
  if (root === undefined) {
    yield "There is nothing to merge.";
    return;
  }
  const total = root.weight;
  const describe = (node: HuffmanNode<TextOrByte>): string => {
    const name = node.kind === "leaf" ? symbolLabel(node.symbol) : `#${node.id - leaves.length + 1}`;
    return `${name}:${asMaxHeap ? Number((total / node.weight).toFixed(2)) : node.weight}`;
  };
  const queueLine = (mergeCount: number): string => {
    const entries: string[] = [];
    for (const node of queueAfter(tree, mergeCount)) {
      if (entries.push(describe(node)) === MAX_QUEUE_ENTRIES) break;
    }
    const hiddenCount = leaves.length - mergeCount - entries.length;
    return `  queue  ${entries.join("  ")}${hiddenCount > 0 ? `  and ${hiddenCount} more` : ""}`;
  };

  yield asMaxHeap
    ? `Max-heap: a weight is ${total}/count. The two largest, a and b, merge to ${total}/(${total}/a + ${total}/b).`
    : "Min-heap: a weight is a count. The two smallest merge to their sum.";
  yield queueLine(0);
  for (const [index, branch] of merges.entries()) {
    yield `Merge ${index + 1}: ${describe(branch.left)} and ${describe(branch.right)} -> ${describe(branch)}`;
    yield queueLine(index + 1);
  }
}
