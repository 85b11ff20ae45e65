import { log2 } from "../huffman/entropy.js";
import { COST_FRACTION_BITS } from "../huffman/estimates.js";
import { PRICE_FRACTION_BITS } from "./regions.js";

/** No symbol is priced above this many bits, so that one that has not been seen yet still gets its chance. */
const MAX_PRICE_BITS = 12;

/** Prices the `size` symbols from `first` in `counts` as a Huffman code would, and writes them from `prices[0]` on. */
export function priceSymbols(counts: Int32Array, first: number, size: number, prices: Int32Array): void {
  let total = size;
  for (let index = 0; index < size; index++) total += 2 * counts[first + index];
  const totalLog = log2(total);
  for (let index = 0; index < size; index++) {
    const price = (totalLog - log2(2 * counts[first + index] + 1)) >> (COST_FRACTION_BITS - PRICE_FRACTION_BITS);
    prices[index] = Math.min(Math.max(price, 1 << PRICE_FRACTION_BITS), MAX_PRICE_BITS << PRICE_FRACTION_BITS);
  }
}
