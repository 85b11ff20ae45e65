// The ranges that DEFLATE's length and distance symbols stand for. Their sizes double: after the first few, every four
// lengths and every two distances have one more extra bit.
import { FIRST_LENGTH_SYMBOL, MAX_MATCH_BYTES, MIN_MATCH_BYTES, VALID_LITERAL_SYMBOLS } from "../constants.js";

export type SymbolRange = [least: number, extraBits: number];

export function lengthRange(symbol: number): SymbolRange {
  if (symbol === VALID_LITERAL_SYMBOLS - 1) return [MAX_MATCH_BYTES, 0];
  const index = symbol - FIRST_LENGTH_SYMBOL;
  const extraBits = Math.max(0, (index >> 2) - 1);
  return [MIN_MATCH_BYTES + ((index - 4 * extraBits) << extraBits), extraBits];
}

export function distanceRange(symbol: number): SymbolRange {
  const extraBits = Math.max(0, (symbol >> 1) - 1);
  return [1 + ((symbol - 2 * extraBits) << extraBits), extraBits];
}

// A dynamic block's header has symbols for code lengths, and then three for runs of them. block-header.ts explains it.
export const HEADER_SYMBOLS = 19;
export const REPEAT = 16;
export const RUN_EXTRA_BITS = [2, 3, 7];
export const SHORTEST_RUNS = [3, 3, 11];
