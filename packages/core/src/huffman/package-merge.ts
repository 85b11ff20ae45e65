// Package-merge finds the cheapest code whose lengths keep to a limit L.
//
// Think of each bit of a symbol's code as an item to be bought, at the symbol's count. A complete code over n symbols
// must buy items that are worth n - 1 in all, where a symbol's first bit is worth 1/2, its second 1/4, and so on. So
// start with the items for bit L, cheapest first. Pair them off into "packages", each worth as much as one item for
// bit L - 1, and merge those with the items for that bit. After L - 1 such rounds everything is worth 1/2, and the
// cheapest 2n - 2 are bought. A symbol's code length is the number of its items that were bought, loose or in packages.
//
// The last item of an odd row has no partner, and is dropped from the pairing. For the counts 1 1 2 4 8, Huffman's own
// lengths are 4 4 3 2 1. With L = 3, and ( ) for a package of two from the row above:
//
//   bit 3:    1  1  2  4  8                    the 8 is left over
//   bit 2:    1  1  2 (2) 4 (6) 8              and again
//   bit 1:    1  1  2 (2) 4 (4) 8 (10)         buy all 8, whose packages buy 6 above, whose packages buy 4 above
//   lengths   3  3  3  3  1
//
// Below, a symbol's item is called a leaf and its count a weight.
import { MAX_SYMBOLS } from "./sort-symbols.js";

/** Heavier than any leaf or package. It ends both lists, so that merging needs no bounds check. */
export const END_WEIGHT = 0x3fffffff;

export const MAX_LIMIT_BITS = 16;
const MAX_ITEMS = 2 * MAX_SYMBOLS;

const items = /* @__PURE__ */ new Int32Array(MAX_ITEMS);
const packages = /* @__PURE__ */ new Int32Array(MAX_ITEMS / 2 + 1);
/** Where each package stood in `items` when it was last merged. */
const packagePositions = /* @__PURE__ */ new Int32Array(MAX_ITEMS / 2 + 1);
/** For each round, how many of its first items were taken over unchanged from the round before. */
const keptItems = /* @__PURE__ */ new Int32Array(MAX_LIMIT_BITS);
/** For each round and each position past its kept items, the number of leaves up to and including that position. */
const leavesSoFar = /* @__PURE__ */ new Uint16Array(MAX_LIMIT_BITS * MAX_ITEMS);

/**
 * Finds the cheapest code of at most `maxBits` bits by package-merge, and fills `leavesAtLeast[n]` with the number
 * of leaves whose code has at least n bits. `weights` ascend and end with `END_WEIGHT`.
 *
 * The light end of the list settles first, so a round starts at the first package that changed.
 */
export function packageMerge(weights: Int32Array, leafCount: number, maxBits: number, leavesAtLeast: Int32Array): void {
  for (let leaf = 0; leaf < leafCount; leaf++) items[leaf] = weights[leaf];
  let itemCount = leafCount;
  let settled = 0;
  packages[0] = END_WEIGHT;

  for (let round = 1; round < maxBits; round++) {
    const packageCount = itemCount >> 1;
    while (settled < packageCount && packages[settled] === items[2 * settled] + items[2 * settled + 1]) settled++;
    for (let index = settled; index < packageCount; index++) packages[index] = items[2 * index] + items[2 * index + 1];
    packages[packageCount] = END_WEIGHT;
    itemCount = leafCount + packageCount;
    keptItems[round] = settled === 0 ? 0 : packagePositions[settled - 1] + 1;
    mergeFrom(weights, round, settled, itemCount);
  }

  // A complete code takes the lightest 2n - 2 items of the last round. A package stands for two items of the round
  // before, and a leaf gains a bit for each round in which it is taken.
  let taken = 2 * leafCount - 2;
  for (let round = maxBits - 1; round >= 0; round--) {
    let source = round;
    while (source > 0 && taken <= keptItems[source]) source--;
    const leaves = source === 0 ? taken : leavesSoFar[source * MAX_ITEMS + taken - 1];
    leavesAtLeast[maxBits - round] = leaves;
    taken = 2 * (taken - leaves);
  }
}

/** Merges leaves and packages into `items`, past those kept. No branch depends on a weight; leaves win ties. */
function mergeFrom(weights: Int32Array, round: number, firstPackage: number, itemCount: number): void {
  const row = round * MAX_ITEMS;
  let nextPackage = firstPackage;
  let nextLeaf = keptItems[round] - firstPackage;
  for (let position = keptItems[round]; position < itemCount; position++) {
    const leafWeight = weights[nextLeaf];
    const excess = (packages[nextPackage] - leafWeight) | 0;
    const packageMask = excess >> 31;
    items[position] = leafWeight + (excess & packageMask);
    packagePositions[nextPackage] = position;
    nextPackage = (nextPackage - packageMask) | 0;
    nextLeaf = (nextLeaf + 1 + packageMask) | 0;
    leavesSoFar[row + position] = nextLeaf;
  }
}
