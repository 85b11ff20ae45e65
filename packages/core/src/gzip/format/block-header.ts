// A block starts with three bits: whether it is the last, and its type. A dynamic block then describes its two codes by
// their lengths. Those lengths are themselves Huffman-coded, in a "header code" of 19 symbols:
//
//   0 to 15   that length
//   16        the length before, 3 to 6 more times     (2 extra bits)
//   17, 18    zero, 3 to 10 times or 11 to 138 times   (3 and 7 extra bits)
//
//   header:  literal count 5 | distance count 5 | header code count 4 | 3 bits for each of those | the coded lengths
//
// This file writes such headers, and block-codes.ts reads them.

import type { BitWriter } from "../../huffman/bit-writer.js";
import { assignCodes } from "../../huffman/canonical-codes.js";
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { CODE_SHIFT } from "../../huffman/entries.js";
import { HEADER_SYMBOLS, REPEAT, RUN_EXTRA_BITS, SHORTEST_RUNS } from "../backend/ranges.js";
import {
  ALL_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  VALID_DISTANCE_SYMBOLS,
  VALID_LITERAL_SYMBOLS,
} from "../constants.js";

export const BLOCK_START_BITS = 3;
export const BLOCK_TYPE_SHIFT = 1;
export const STORED_BLOCK = 0;
export const FIXED_BLOCK = 1;
export const DYNAMIC_BLOCK = 2;
export const MAX_STORED_BYTES = 0xffff;

// The three counts that start a header.
export const SYMBOL_COUNT_BITS = 5;
export const HEADER_COUNT_BITS = 4;
const DISTANCE_COUNT_SHIFT = SYMBOL_COUNT_BITS;
const HEADER_COUNT_SHIFT = 2 * SYMBOL_COUNT_BITS;
export const COUNTS_BITS = HEADER_COUNT_SHIFT + HEADER_COUNT_BITS;
/** The length of a code of the header code takes this many bits. */
export const LENGTH_BITS = 3;

const MAX_HEADER_CODE_BITS = 7;
const FEW_ZEROS = 17;
const MANY_ZEROS = 18;
/** The order in which the header code's own lengths are written, likeliest to be used first. */
export const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

export function writeFixedLengths(lengths: Uint8Array): Uint8Array {
  return lengths.fill(8).fill(9, 144, END_OF_BLOCK).fill(7, END_OF_BLOCK, 280).fill(5, LITERAL_SYMBOLS);
}

const headerLengths = /* @__PURE__ */ new Uint8Array(HEADER_SYMBOLS);
const headerCodes = /* @__PURE__ */ new Int32Array(HEADER_SYMBOLS);
const headerCounts = /* @__PURE__ */ new Int32Array(HEADER_SYMBOLS);
const HEADER_SYMBOL_MASK = 255;
const HEADER_EXTRA_SHIFT = 8;
/** The header's symbols, each below the value of its extra bits. */
const headerTokens = /* @__PURE__ */ new Uint16Array(ALL_SYMBOLS);

/** A dynamic block's header, worked out but not yet written. It holds until the next is planned. */
export interface HeaderPlan {
  readonly literalCount: number;
  readonly distanceCount: number;
  readonly headerCount: number;
  readonly tokenCount: number;
  readonly bits: number;
}

function usedCount(lengths: Uint8Array, start: number, most: number): number {
  let count = most;
  while (lengths[start + count - 1] === 0) count--;
  return count;
}

/** Turns code lengths into header symbols, after the first `tokenCount`. Returns the new number of those. */
function listRuns(lengths: Uint8Array, start: number, end: number, tokenCount: number): number {
  let count = tokenCount;
  for (let at = start; at < end; count++) {
    const length = lengths[at];
    const isRepeat = length !== 0 && at > start && lengths[at - 1] === length;
    const limit = Math.min(end, at + (length === 0 ? 138 : isRepeat ? 6 : 1));
    let run = 1;
    while (at + run < limit && lengths[at + run] === length) run++;
    const symbol = run < 3 ? length : isRepeat ? REPEAT : run < 11 ? FEW_ZEROS : MANY_ZEROS;
    headerTokens[count] = run < 3 ? symbol : symbol | ((run - SHORTEST_RUNS[symbol - REPEAT]) << HEADER_EXTRA_SHIFT);
    headerCounts[symbol]++;
    at += run < 3 ? 1 : run;
  }
  return count;
}

/** Both codes must be complete. No run crosses between them, because some readers mishandle that. */
export function planHeader(lengths: Uint8Array): HeaderPlan {
  const literalCount = usedCount(lengths, 0, VALID_LITERAL_SYMBOLS);
  const distanceCount = usedCount(lengths, LITERAL_SYMBOLS, VALID_DISTANCE_SYMBOLS);
  headerCounts.fill(0);
  const literalTokens = listRuns(lengths, 0, literalCount, 0);
  const tokenCount = listRuns(lengths, LITERAL_SYMBOLS, LITERAL_SYMBOLS + distanceCount, literalTokens);
  // 257 lengths or more of a complete code never make one header symbol alone, so the header code is complete too.
  let bits = COUNTS_BITS + optimalCodeLengths(headerCounts, MAX_HEADER_CODE_BITS, headerLengths);
  for (let run = 0; run < 3; run++) bits += headerCounts[REPEAT + run] * RUN_EXTRA_BITS[run];
  let headerCount = HEADER_SYMBOLS;
  while (headerCount > 4 && headerLengths[HEADER_ORDER[headerCount - 1]] === 0) headerCount--;
  return { literalCount, distanceCount, headerCount, tokenCount, bits: bits + LENGTH_BITS * headerCount };
}

export function writeHeader(
  writer: BitWriter,
  { literalCount, distanceCount, headerCount, tokenCount }: HeaderPlan,
): void {
  writer.put(
    (literalCount - FIRST_LENGTH_SYMBOL) |
      ((distanceCount - 1) << DISTANCE_COUNT_SHIFT) |
      ((headerCount - 4) << HEADER_COUNT_SHIFT),
    COUNTS_BITS,
  );
  for (let index = 0; index < headerCount; index++) writer.put(headerLengths[HEADER_ORDER[index]], LENGTH_BITS);
  assignCodes(headerLengths, 0, HEADER_SYMBOLS, headerCodes);
  for (let index = 0; index < tokenCount; index++) {
    const symbol = headerTokens[index] & HEADER_SYMBOL_MASK;
    const length = headerLengths[symbol];
    const extraBits = symbol < REPEAT ? 0 : RUN_EXTRA_BITS[symbol - REPEAT];
    writer.put(
      (headerCodes[symbol] >> CODE_SHIFT) | ((headerTokens[index] >> HEADER_EXTRA_SHIFT) << length),
      length + extraBits,
    );
  }
}
