// Chooses code lengths for a wavelet section. Each fork that a byte passes takes time, so the best lengths are not
// Huffman's. The tree is a ladder instead: each fork has a rung of the commonest symbols that are left on one side, and
// all rarer symbols on the other. A rung is one group of 1, 2, 4, ... or 64 symbols, or a fork with two groups.
//
//     fork -- fork -- fork -- 16 rarest
//       |       |       |
//       8       16     4 + 2
//
// The best ladder for the rarest n symbols does not depend on what hangs above it, so all are found in turn from n = 1.
// A fork is priced at its bit and a toll for its time. The toll is lowered until the code is nearly as short as Huffman's.
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import { sortSymbols } from "../../huffman/sort-symbols.js";
import { MAX_GROUP_INDEX_BITS, MAX_WAVELET_CODE_BITS } from "../constants.js";
import { BYTES_PER_FORK_BIT, HIGH_FORK_TOLL, LOW_FORK_TOLL, MAX_WAVELET_GROWTH } from "./thresholds.js";

/** Prices and tolls are in sixteenths of a bit. */
const BIT = 16;
const NO_GROUP = -1;

/** The symbols that occur and their counts, rarest first. */
const symbols = /* @__PURE__ */ new Uint16Array(BYTE_VALUES);
const weights = /* @__PURE__ */ new Int32Array(BYTE_VALUES);
// By a number of the rarest symbols: their total count, the price of their best ladder, and the index bits of the one or
// two groups on its top rung.
const totals = /* @__PURE__ */ new Int32Array(BYTE_VALUES + 1);
const prices = /* @__PURE__ */ new Int32Array(BYTE_VALUES + 1);
const firstGroups = /* @__PURE__ */ new Int8Array(BYTE_VALUES + 1);
const secondGroups = /* @__PURE__ */ new Int8Array(BYTE_VALUES + 1);

// The same for ladders whose top group is the second of a rung's two. The price lacks that rung's own fork, and leaves
// out its toll for the symbols below, so that it does not depend on the first group.
const pairedPrices = /* @__PURE__ */ new Int32Array(BYTE_VALUES + 1);
const pairedGroups = /* @__PURE__ */ new Int8Array(BYTE_VALUES + 1);

function findPairedGroup(count: number, toll: number): void {
  let least = 0x7fffffff;
  let best = 0;
  for (let bits = 0; bits <= MAX_GROUP_INDEX_BITS && 1 << bits < count; bits++) {
    const rest = count - (1 << bits);
    const price = BIT * bits * (totals[count] - totals[rest]) + prices[rest] - (BIT + toll) * totals[rest];
    if (price >= least) continue;
    least = price;
    best = bits;
  }
  pairedPrices[count] = least;
  pairedGroups[count] = best;
}

/** The bottom of a ladder is one group, which may be filled up with byte values that do not occur. */
function findLadders(symbolCount: number, toll: number, allowsPairs: boolean): void {
  const forkPrice = ((BIT * totals[symbolCount]) / BYTES_PER_FORK_BIT) | 0;
  for (let count = 1; count <= symbolCount; count++) {
    const total = totals[count];
    let first = 32 - Math.clz32(count - 1);
    let second = NO_GROUP;
    const fitsOneGroup = first <= MAX_GROUP_INDEX_BITS && (1 << first) - count <= BYTE_VALUES - symbolCount;
    let least = fitsOneGroup ? BIT * first * total : 0x7fffffff;
    for (let bits = 0; bits <= MAX_GROUP_INDEX_BITS && 1 << bits < count; bits++) {
      const rest = count - (1 << bits);
      const upper = forkPrice + (BIT + toll) * total + BIT * bits * (total - totals[rest]);
      if (upper + prices[rest] < least) {
        least = upper + prices[rest];
        first = bits;
        second = NO_GROUP;
      }
      const lower = forkPrice + (BIT + toll) * total + pairedPrices[rest];
      if (!allowsPairs || rest === 1 || upper + lower >= least) continue;
      least = upper + lower;
      first = bits;
      second = pairedGroups[rest];
    }
    if (allowsPairs) findPairedGroup(count, toll);
    prices[count] = least;
    firstGroups[count] = first;
    secondGroups[count] = second;
  }
}

/** Fills in the lengths of the best ladder, and returns how many bits the bytes then take, if no code is too long. */
function assignLengths(counts: Int32Array, symbolCount: number, lengths: Uint8Array): number {
  lengths.fill(0);
  let bits = 0;
  let count = symbolCount;
  let absent = 0;
  function addGroup(indexBits: number, depth: number): void {
    if (depth + indexBits > MAX_WAVELET_CODE_BITS) bits = Infinity;
    const rest = count - (1 << indexBits);
    bits += (depth + indexBits) * (totals[count] - totals[Math.max(rest, 0)]);
    for (; count > rest; count--) {
      if (count <= 0) absent = counts.indexOf(0, absent) + 1;
      lengths[count > 0 ? symbols[count - 1] : absent - 1] = depth + indexBits;
    }
  }
  for (let depth = 1; count > 0; depth++) {
    const first = firstGroups[count];
    const second = secondGroups[count];
    if (second === NO_GROUP) {
      addGroup(first, 1 << first >= count ? depth - 1 : depth);
    } else {
      addGroup(first, depth + 1);
      addGroup(second, depth + 1);
    }
  }
  return bits;
}

/** The bits that Huffman's code would take, which is the sum of its merged weights. They take the leaves' places. */
function huffmanBits(symbolCount: number): number {
  let bits = 0;
  for (let leaf = 0, merged = 0, made = 0; made < symbolCount - 1; made++) {
    let sum = 0;
    for (let child = 0; child < 2; child++) {
      sum +=
        leaf < symbolCount && (merged === made || weights[leaf] < weights[merged])
          ? weights[leaf++]
          : weights[merged++];
    }
    weights[made] = sum;
    bits += sum;
  }
  return bits;
}

/** Fills in a complete code for two or more byte values. */
export function waveletLengths(counts: Int32Array, lengths: Uint8Array): void {
  const symbolCount = sortSymbols(counts, symbols, weights);
  for (let count = 0; count < symbolCount; count++) totals[count + 1] = totals[count] + weights[count];
  const mostBits = huffmanBits(symbolCount) * MAX_WAVELET_GROWTH;
  // The high toll, the low one, and that again with rungs of two groups, which take longer to look for.
  for (let attempt = 1; attempt <= 3; attempt++) {
    findLadders(symbolCount, attempt === 1 ? HIGH_FORK_TOLL : LOW_FORK_TOLL, attempt === 3);
    if (assignLengths(counts, symbolCount, lengths) <= mostBits) return;
  }
  optimalCodeLengths(counts, MAX_WAVELET_CODE_BITS, lengths);
}
