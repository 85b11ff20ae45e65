// Chooses code lengths for a wavelet section. Each fork that a byte passes takes time, so the best lengths are not
// Huffman's. The symbols, from the commonest down, are cut into groups of 1, 2, 4, ... 64 that each share a length.
//
// A group with the share p of the bytes belongs at a depth d near -log2(p). It then costs its bytes d forks and d bits,
// and an index each, and takes 2 ** -d of the tree. Pricing that room as an ideal code would makes the groups' costs
// independent, so the cheapest cut can be found from the last symbol backwards. Huffman's algorithm then gives the groups
// their real depths. That can come out far worse than estimated for skewed bytes, so each result is priced exactly.
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import { sortSymbols } from "../../huffman/sort-symbols.js";
import { MAX_GROUP_INDEX_BITS, MAX_WAVELET_CODE_BITS } from "../constants.js";

/** What a fork is taken to cost, in bits. The first that gives a small enough code is used. */
const FORK_PRICES = [0.12, 0.04];
/** How much larger than Huffman's a code may be. */
const MAX_GROWTH = 1.026;
const MAX_GROUP_DEPTH = MAX_WAVELET_CODE_BITS - MAX_GROUP_INDEX_BITS;

/** The symbols that occur and their counts, rarest first. */
const symbols = /* @__PURE__ */ new Uint16Array(BYTE_VALUES);
const weights = /* @__PURE__ */ new Int32Array(BYTE_VALUES);
// By a number of the rarest symbols: their total count, their least cost, and the index bits of their commonest group.
const totals = /* @__PURE__ */ new Int32Array(BYTE_VALUES + 1);
const costs = /* @__PURE__ */ new Float64Array(BYTE_VALUES + 1);
const topGroups = /* @__PURE__ */ new Uint8Array(BYTE_VALUES + 1);
const groupWeights = /* @__PURE__ */ new Int32Array(BYTE_VALUES);
const groupDepths = /* @__PURE__ */ new Uint8Array(BYTE_VALUES);
const huffmanLengths = /* @__PURE__ */ new Uint8Array(BYTE_VALUES);

/** The rarest group may be filled up with byte values that do not occur. */
function cutIntoGroups(symbolCount: number, forkPrice: number): void {
  const total = totals[symbolCount];
  const roomPrice = (1 + forkPrice) * total * Math.LOG2E;
  // Between two depths, the cheaper changes where the share is this much of the deeper one's room.
  const tippingTotal = total * Math.LOG2E;
  for (let count = 1; count <= symbolCount; count++) {
    let least = Number.POSITIVE_INFINITY;
    for (let indexBits = 0; indexBits <= MAX_GROUP_INDEX_BITS; indexBits++) {
      const rest = count - (1 << indexBits);
      if (rest < symbolCount - BYTE_VALUES) break;
      const weight = totals[count] - totals[Math.max(rest, 0)];
      const depth = Math.min(31 - Math.clz32(tippingTotal / weight), MAX_GROUP_DEPTH);
      const cost = costs[Math.max(rest, 0)] + weight * (indexBits + (1 + forkPrice) * depth) + roomPrice / (1 << depth);
      if (cost < least) {
        least = cost;
        topGroups[count] = indexBits;
      }
      if (rest <= 0) break;
    }
    costs[count] = least;
  }
}

/** Gives the groups their depths, fills in the lengths, and returns how many bits the bytes then take. */
function assignLengths(counts: Int32Array, symbolCount: number, lengths: Uint8Array): number {
  let groupCount = 0;
  for (let count = symbolCount; count > 0; count -= 1 << topGroups[count]) {
    groupWeights[groupCount++] = totals[count] - totals[Math.max(0, count - (1 << topGroups[count]))];
  }
  if (groupCount > 1) optimalCodeLengths(groupWeights.subarray(0, groupCount), MAX_GROUP_DEPTH, groupDepths);
  else groupDepths[0] = 0;

  lengths.fill(0);
  let bits = 0;
  for (let count = symbolCount, group = 0, absent = 0; count > 0; group++) {
    const length = groupDepths[group] + topGroups[count];
    bits += length * groupWeights[group];
    for (const rest = count - (1 << topGroups[count]); count > rest; count--) {
      if (count <= 0) absent = counts.indexOf(0, absent) + 1;
      lengths[count > 0 ? symbols[count - 1] : absent - 1] = length;
    }
  }
  return bits;
}

/** Fills in a complete code for two or more byte values. `leastBits` is an estimate that no code goes much below. */
export function waveletLengths(counts: Int32Array, leastBits: number, lengths: Uint8Array): void {
  const symbolCount = sortSymbols(counts, symbols, weights);
  for (let count = 0; count < symbolCount; count++) totals[count + 1] = totals[count] + weights[count];
  let huffmanBits: number | undefined;
  for (const forkPrice of FORK_PRICES) {
    cutIntoGroups(symbolCount, forkPrice);
    const bits = assignLengths(counts, symbolCount, lengths);
    if (bits <= leastBits * MAX_GROWTH) return;
    huffmanBits ??= optimalCodeLengths(counts, MAX_WAVELET_CODE_BITS, huffmanLengths);
    if (bits <= huffmanBits * MAX_GROWTH) return;
  }
  lengths.set(huffmanLengths);
}
