import { COST_FRACTION_BITS, LOG_BEND, LOG_FRACTION_BITS, LOG_ONE } from "./estimates.js";

/** log2 of a count of 1 or more, in cost units. estimates.ts explains the sum. */
export function log2(count: number): number {
  const zeros = Math.clz32(count);
  const fraction = ((count << zeros) >>> (31 - LOG_FRACTION_BITS)) - LOG_ONE;
  const bend = Math.imul(Math.imul(fraction, LOG_ONE - fraction) >> LOG_FRACTION_BITS, LOG_BEND) >> LOG_FRACTION_BITS;
  return (((31 - zeros) << LOG_FRACTION_BITS) + fraction + bend) >> (LOG_FRACTION_BITS - COST_FRACTION_BITS);
}

/** Estimates the bits that the symbols from `start` up to `end` take under a code of their own, at one bit or more each. */
export function entropyBits(counts: Int32Array, start: number, end: number): number {
  let total = 0;
  for (let symbol = start; symbol < end; symbol++) total += counts[symbol];
  const totalLog = log2(total);
  let cost = 0;
  for (let symbol = start; symbol < end; symbol++) {
    const count = counts[symbol];
    if (count !== 0) cost += count * Math.max(totalLog - log2(count), 1 << COST_FRACTION_BITS);
  }
  return cost / (1 << COST_FRACTION_BITS);
}
