import { END_WEIGHT, packageMerge } from "./package-merge.js";
import { sortSymbols } from "./sort-symbols.js";

/** The largest total that `optimalCodeLengths` takes. It keeps every sort key and package weight an int32. */
const MAX_TOTAL_COUNT = 1 << 22;

const symbols = /* @__PURE__ */ new Uint8Array(256);
const leafWeights = /* @__PURE__ */ new Int32Array(257);
const nodeWeights = /* @__PURE__ */ new Int32Array(256);
/** For each inner node, how many inner nodes had been given a parent once it was made. */
const nodesUsed = /* @__PURE__ */ new Int32Array(256);
const leavesAtLeast = /* @__PURE__ */ new Int32Array(18);

/**
 * Fills `lengths` with the code lengths, at most `maxBits` (up to 16), that code the 256 counts from `countsIndex`
 * in the fewest bits, and returns that number of bits. An absent byte gets 0 and a lone byte gets 1.
 */
export function optimalCodeLengths(
  counts: Int32Array,
  countsIndex: number,
  maxBits: number,
  lengths: Uint8Array,
): number {
  const leafCount = sortSymbols(counts, countsIndex, symbols, leafWeights);
  leafWeights[leafCount] = END_WEIGHT;
  for (let bits = 0; bits <= maxBits + 1; bits++) leavesAtLeast[bits] = 0;
  if (leafCount < 2) leavesAtLeast[1] = leafCount;
  else if (!huffmanFits(leafCount, maxBits)) packageMerge(leafWeights, leafCount, maxBits, leavesAtLeast);

  lengths.fill(0);
  let totalBits = 0;
  for (let bits = maxBits, leaf = 0; bits > 0; bits--) {
    for (; leaf < leavesAtLeast[bits]; leaf++) {
      lengths[symbols[leaf]] = bits;
      totalBits += bits * leafWeights[leaf];
    }
  }
  return totalBits;
}

/** As `optimalCodeLengths`, for counts of any size: large ones are scaled down, and none vanishes. */
export function limitedCodeLengths(counts: ArrayLike<number>, maxBits: number, lengths: Uint8Array): void {
  const total = Array.from(counts).reduce((sum, count) => sum + count, 0);
  const scale = Math.min(1, (MAX_TOTAL_COUNT - 256) / total);
  const scaled = Int32Array.from(counts, (count) => Math.ceil(count * scale));
  optimalCodeLengths(scaled, 0, maxBits, lengths);
}

/** Builds the unlimited Huffman tree, which is far cheaper than package-merge, and says whether it is low enough. */
function huffmanFits(leafCount: number, maxBits: number): boolean {
  // Leaves and inner nodes are two ascending queues, each ended by END_WEIGHT. Leaves win ties, for a low tree.
  let nextLeaf = 0;
  let nextNode = 0;
  for (let node = 0; node < leafCount - 1; node++) {
    nodeWeights[node] = END_WEIGHT;
    let weight = 0;
    for (let child = 0; child < 2; child++) {
      const leafWeight = leafWeights[nextLeaf];
      const excess = (nodeWeights[nextNode] - leafWeight) | 0;
      const nodeMask = excess >> 31;
      weight = (weight + leafWeight + (excess & nodeMask)) | 0;
      nextNode = (nextNode - nodeMask) | 0;
      nextLeaf = (nextLeaf + 1 + nodeMask) | 0;
    }
    nodeWeights[node] = weight;
    nodesUsed[node] = nextNode;
  }

  // Nodes are made deepest first, so the first `nodes` of them are those at depth `bits - 1` or below.
  let nodes = leafCount - 1;
  for (let bits = 1; bits <= maxBits && nodes > 0; bits++) {
    const deeperNodes = nodesUsed[nodes - 1];
    leavesAtLeast[bits] = 2 * nodes - deeperNodes;
    nodes = deeperNodes;
  }
  return nodes === 0;
}
