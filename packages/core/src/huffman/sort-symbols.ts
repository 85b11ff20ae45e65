const SYMBOL_BITS = 10;
/** The largest alphabet. A symbol and a count below 2 ** 22 share a 32-bit sort key. */
export const MAX_SYMBOLS = 1 << SYMBOL_BITS;

const DIGIT_BITS = 6;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

const firstKeys = /* @__PURE__ */ new Int32Array(MAX_SYMBOLS + 1);
const secondKeys = /* @__PURE__ */ new Int32Array(MAX_SYMBOLS + 1);
const digitStarts = /* @__PURE__ */ new Int32Array(DIGIT_MASK + 1);

/**
 * Lists the symbols that occur, rarest first and in their own order among equals, and returns how many there are.
 * Counts are below 2 ** 22. A radix sort, because a comparison sort mispredicts half of its branches.
 */
export function sortSymbols(counts: Int32Array, symbols: Uint16Array, weights: Int32Array): number {
  // A key is the count above the symbol.
  let keys = firstKeys;
  let sorted = secondKeys;
  let symbolCount = 0;
  let allCountBits = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    const count = counts[symbol];
    keys[symbolCount] = (count << SYMBOL_BITS) | symbol;
    symbolCount += -count >>> 31;
    allCountBits |= count;
  }

  for (let shift = SYMBOL_BITS; allCountBits !== 0; shift += DIGIT_BITS, allCountBits >>= DIGIT_BITS) {
    const topDigit = Math.min(allCountBits, DIGIT_MASK);
    for (let digit = 0; digit <= topDigit; digit++) digitStarts[digit] = 0;
    for (let index = 0; index < symbolCount; index++) digitStarts[(keys[index] >>> shift) & DIGIT_MASK]++;
    for (let digit = 0, start = 0; digit <= topDigit; digit++) {
      const keyCount = digitStarts[digit];
      digitStarts[digit] = start;
      start += keyCount;
    }
    for (let index = 0; index < symbolCount; index++) {
      const key = keys[index];
      sorted[digitStarts[(key >>> shift) & DIGIT_MASK]++] = key;
    }
    const spare = keys;
    keys = sorted;
    sorted = spare;
  }

  for (let index = 0; index < symbolCount; index++) {
    symbols[index] = keys[index] & (MAX_SYMBOLS - 1);
    weights[index] = keys[index] >>> SYMBOL_BITS;
  }
  return symbolCount;
}
