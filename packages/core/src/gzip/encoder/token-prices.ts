// What the optimal search takes DEFLATE's symbols to cost. The prices follow the counts of the tokens so far, with the
// older ones fading, so that the search and the codes settle on each other.
import { entropyBits } from "../../huffman/entropy.js";
import { priceSymbols } from "../../matches/prices.js";
import { PRICE_FRACTION_BITS } from "../../matches/regions.js";
import type { SearchControls } from "../../matches/search.js";
import type { DeflateWorkspace } from "../backend/deflate-kernels.js";
import { lengthRange } from "../backend/ranges.js";
import {
  ALL_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  VALID_DISTANCE_SYMBOLS,
  VALID_LITERAL_SYMBOLS,
} from "../constants.js";
import { EXTRA_BITS } from "../format/write-blocks.js";

const recentCounts = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const symbolPrices = /* @__PURE__ */ new Int32Array(LITERAL_SYMBOLS);

/** What tokens with these counts would take under codes of their own, without their extra bits. */
export function estimateBits(counts: Int32Array): number {
  return entropyBits(counts, 0, LITERAL_SYMBOLS) + entropyBits(counts, LITERAL_SYMBOLS, ALL_SYMBOLS);
}

export function countMatches(counts: Int32Array): number {
  let matches = 0;
  for (let symbol = LITERAL_SYMBOLS; symbol < ALL_SYMBOLS; symbol++) matches += counts[symbol];
  return matches;
}

/** What the two codes of a match take on average. It is low where few lengths and distances are in use. */
export function estimateMatchBits(counts: Int32Array): number {
  const bits =
    entropyBits(counts, FIRST_LENGTH_SYMBOL, LITERAL_SYMBOLS) + entropyBits(counts, LITERAL_SYMBOLS, ALL_SYMBOLS);
  return bits / countMatches(counts);
}

/** A first guess from the bytes themselves: that one in four stays a literal, and that short matches are common. */
export function guessPrices({ bytes, search }: DeflateWorkspace, start: number, end: number): void {
  recentCounts.fill(0);
  const sampleEnd = Math.min(end, start + 4096);
  for (let at = start; at < sampleEnd; at++) recentCounts[bytes[at]]++;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < VALID_LITERAL_SYMBOLS; symbol++) {
    recentCounts[symbol] = (sampleEnd - start) / (4 + 3 * (symbol - FIRST_LENGTH_SYMBOL)) / 2;
  }
  setPrices(search, recentCounts);
  recentCounts.fill(0);
}

export function learnPrices({ counts, search }: DeflateWorkspace): void {
  for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++) {
    recentCounts[symbol] += counts[symbol] - (recentCounts[symbol] >> 1);
  }
  setPrices(search, recentCounts);
}

export function setPrices({ literalPrices, lengthPrices, distancePrices }: SearchControls, counts: Int32Array): void {
  priceSymbols(counts, 0, VALID_LITERAL_SYMBOLS, symbolPrices);
  literalPrices.set(symbolPrices.subarray(0, END_OF_BLOCK));
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < VALID_LITERAL_SYMBOLS; symbol++) {
    const [least, extraBits] = lengthRange(symbol);
    lengthPrices.fill(symbolPrices[symbol] + (extraBits << PRICE_FRACTION_BITS), least, least + (1 << extraBits));
  }
  priceSymbols(counts, LITERAL_SYMBOLS, VALID_DISTANCE_SYMBOLS, distancePrices);
  for (let symbol = 0; symbol < VALID_DISTANCE_SYMBOLS; symbol++) {
    distancePrices[symbol] += EXTRA_BITS[LITERAL_SYMBOLS + symbol] << PRICE_FRACTION_BITS;
  }
}
