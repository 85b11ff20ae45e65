// Finds the code lengths that spend the fewest bits, within a limit on the longest code. The symbols are sorted by
// count, and Huffman's own algorithm is tried first. Only if its tree is too deep does package-merge take over.
//
// Neither builds a tree of pointers. A rarer symbol never has a shorter code, so over the sorted symbols a code is
// fully described by how many of them have at least 1 bit, at least 2 bits, and so on: `leavesAtLeast`.
import { END_WEIGHT, MAX_LIMIT_BITS, packageMerge } from "./package-merge.js";
import { MAX_SYMBOLS, sortSymbols } from "./sort-symbols.js";

/** The total that `optimalCodeLengths` takes is below this. It keeps every sort key and package weight an int32. */
const MAX_TOTAL_COUNT = 1 << 22;

const symbols = /* @__PURE__ */ new Uint16Array(MAX_SYMBOLS);
const leafWeights = /* @__PURE__ */ new Int32Array(MAX_SYMBOLS + 1);
const nodeWeights = /* @__PURE__ */ new Int32Array(MAX_SYMBOLS);
/** For each inner node, how many inner nodes had been given a parent once it was made. */
const nodesUsed = /* @__PURE__ */ new Int32Array(MAX_SYMBOLS);
const leavesAtLeast = /* @__PURE__ */ new Int32Array(MAX_LIMIT_BITS + 2);

/**
 * Fills `lengths` with the code lengths, at most `maxBits` (up to 16), that code `counts` in the fewest bits, and
 * returns that number of bits. The alphabet is as large as `counts`. An absent symbol gets 0 and a lone one gets 1.
 */
export function optimalCodeLengths(counts: Int32Array, maxBits: number, lengths: Uint8Array): number {
  if (counts.length > MAX_SYMBOLS) throw new RangeError(`an alphabet has at most ${MAX_SYMBOLS} symbols`);
  const leafCount = sortSymbols(counts, symbols, leafWeights);
  if (leafCount > 1 << maxBits) throw new RangeError(`${leafCount} codes do not fit ${maxBits} bits`);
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
  const scale = Math.min(1, (MAX_TOTAL_COUNT - counts.length) / total);
  const scaled = Int32Array.from(counts, (count) => Math.ceil(count * scale));
  optimalCodeLengths(scaled, maxBits, lengths);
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
