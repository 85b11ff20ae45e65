// A block starts with three bits: whether it is the last, and its type. A dynamic block then describes its two codes by
// their lengths. Those lengths are themselves Huffman-coded, in a "header code" of 19 symbols:
//
//   0 to 15   that length
//   16        the length before, 3 to 6 more times     (2 extra bits)
//   17, 18    zero, 3 to 10 times or 11 to 138 times   (3 and 7 extra bits)
//
//   header:  literal count 5 | distance count 5 | header code count 4 | 3 bits for each of those | the coded lengths
import { corrupt } from "../../errors.js";
import { assignCodes } from "../../huffman/canonical-codes.js";
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { CODE_SHIFT } from "../../huffman/entries.js";
import {
  ALL_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  MAX_CODE_BITS,
  VALID_DISTANCE_SYMBOLS,
  VALID_LITERAL_SYMBOLS,
} from "../constants.js";
import type { BitWriter } from "./bit-writer.js";

export const BLOCK_START_BITS = 3;
export const BLOCK_TYPE_SHIFT = 1;
export const STORED_BLOCK = 0;
export const FIXED_BLOCK = 1;
export const DYNAMIC_BLOCK = 2;
export const MAX_STORED_BYTES = 0xffff;

// The three counts that start a header.
const SYMBOL_COUNT_MASK = 31;
const DISTANCE_COUNT_SHIFT = 5;
const HEADER_COUNT_SHIFT = 10;
const HEADER_COUNT_MASK = 15;
const COUNTS_BITS = 14;
/** The length of a code of the header code takes this many bits, in the header and in `headerTable`. */
const LENGTH_BITS = 3;
const LENGTH_MASK = (1 << LENGTH_BITS) - 1;

const FULL_SPACE = 1 << MAX_CODE_BITS;
const HEADER_SYMBOLS = 19;
const MAX_HEADER_CODE_BITS = 7;
const REPEAT = 16;
const FEW_ZEROS = 17;
const MANY_ZEROS = 18;
/** The order in which the header code's own lengths are written, likeliest to be used first. */
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
// For the three symbols of runs.
const RUN_EXTRA_BITS = [2, 3, 7];
const SHORTEST_RUNS = [3, 3, 11];

export function writeFixedLengths(lengths: Uint8Array): Uint8Array {
  return lengths.fill(8).fill(9, 144, END_OF_BLOCK).fill(7, END_OF_BLOCK, 280).fill(5, LITERAL_SYMBOLS);
}

const headerLengths = /* @__PURE__ */ new Uint8Array(HEADER_SYMBOLS);
const headerCodes = /* @__PURE__ */ new Int32Array(HEADER_SYMBOLS);
/** For each value of the next seven bits, the header symbol that they start with, above its length. */
const headerTable = /* @__PURE__ */ new Uint8Array(1 << MAX_HEADER_CODE_BITS);

/**
 * Reads a dynamic block's code lengths into `lengths`, and returns the bit position after them. Gives `undefined` if
 * they pass `endBit`. It may look at a few bytes beyond that, but then acts on none of them.
 */
export function readCodeLengths(
  view: DataView,
  startBit: number,
  endBit: number,
  lengths: Uint8Array,
): number | undefined {
  const sizes = view.getInt32(startBit >> 3, true) >> (startBit & 7);
  const literalCount = FIRST_LENGTH_SYMBOL + (sizes & SYMBOL_COUNT_MASK);
  const distanceCount = 1 + ((sizes >> DISTANCE_COUNT_SHIFT) & SYMBOL_COUNT_MASK);
  const headerCount = 4 + ((sizes >> HEADER_COUNT_SHIFT) & HEADER_COUNT_MASK);
  let bit = startBit + COUNTS_BITS;
  if (bit + LENGTH_BITS * headerCount > endBit) return undefined;
  if (literalCount > VALID_LITERAL_SYMBOLS || distanceCount > VALID_DISTANCE_SYMBOLS) {
    throw corrupt("a block has too many codes");
  }
  for (let index = 0; index < HEADER_SYMBOLS; index++) {
    headerLengths[HEADER_ORDER[index]] =
      index < headerCount ? (view.getInt32(bit >> 3, true) >> (bit & 7)) & LENGTH_MASK : 0;
    if (index < headerCount) bit += LENGTH_BITS;
  }
  if (!assignCodes(headerLengths, 0, HEADER_SYMBOLS, headerCodes))
    throw corrupt("a block's code for its code lengths is invalid");
  for (let symbol = 0; symbol < HEADER_SYMBOLS; symbol++) {
    const length = headerLengths[symbol];
    if (length === 0) continue;
    for (let index = headerCodes[symbol] >> CODE_SHIFT; index < 1 << MAX_HEADER_CODE_BITS; index += 1 << length) {
      headerTable[index] = (symbol << LENGTH_BITS) | length;
    }
  }

  // Both codes' lengths are one series, so a run may cross from the first into the second.
  lengths.fill(0);
  const total = literalCount + distanceCount;
  let space = 0;
  for (let count = 0; count < total; ) {
    const bits = view.getInt32(bit >> 3, true) >> (bit & 7);
    const entry = headerTable[bits & ((1 << MAX_HEADER_CODE_BITS) - 1)];
    const symbol = entry >> LENGTH_BITS;
    bit = (bit + (entry & LENGTH_MASK)) | 0;
    if (symbol < REPEAT) {
      if (bit > endBit) return undefined;
      lengths[count++] = symbol;
      space = (space + shareOf(symbol)) | 0;
      continue;
    }
    const extraBits = RUN_EXTRA_BITS[symbol - REPEAT];
    const end = count + SHORTEST_RUNS[symbol - REPEAT] + ((bits >> (entry & LENGTH_MASK)) & ((1 << extraBits) - 1));
    bit += extraBits;
    if (bit > endBit) return undefined;
    if (end > total || (symbol === REPEAT && count === 0)) throw corrupt("a run of code lengths is out of range");
    if (symbol === REPEAT) {
      const length = lengths[count - 1];
      space += (end - count) * shareOf(length);
      while (count < end) lengths[count++] = length;
    }
    count = end;
  }

  // The distances move up to their own place, the last first.
  let distanceSpace = 0;
  for (let index = distanceCount - 1; index >= 0; index--) {
    const length = lengths[literalCount + index];
    lengths[literalCount + index] = 0;
    lengths[LITERAL_SYMBOLS + index] = length;
    distanceSpace += shareOf(length);
  }
  const literalSpace = space - distanceSpace;
  if (lengths[END_OF_BLOCK] === 0) throw corrupt("a block has no code for its end");
  if (literalSpace !== FULL_SPACE) checkIncomplete(lengths.subarray(0, LITERAL_SYMBOLS), literalSpace, "literals");
  if (distanceSpace !== FULL_SPACE) checkIncomplete(lengths.subarray(LITERAL_SYMBOLS), distanceSpace, "distances");
  return bit;
}

/** How much of a complete code's space one code takes. For an absent symbol, the mask drops the whole. */
function shareOf(length: number): number {
  return (FULL_SPACE >> length) & (FULL_SPACE - 1);
}

/** As in zlib, a code that is not complete must be empty or a single code of one bit. */
function checkIncomplete(lengths: Uint8Array, space: number, name: string): void {
  if (space === 0 || (space === FULL_SPACE / 2 && lengths.includes(1))) return;
  throw corrupt(`a block's code for ${name} is ${space > FULL_SPACE ? "over" : "under"}-subscribed`);
}

const headerCounts = /* @__PURE__ */ new Int32Array(HEADER_SYMBOLS);
const HEADER_SYMBOL_MASK = 255;
const HEADER_EXTRA_SHIFT = 8;
/** The header's symbols, each below the value of its extra bits. */
const headerTokens = /* @__PURE__ */ new Uint16Array(ALL_SYMBOLS);

/** A dynamic block's header, worked out but not yet written. It holds until the next is planned or read. */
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
