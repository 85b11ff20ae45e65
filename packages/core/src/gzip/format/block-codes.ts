// Turns a block's codes into the workspace's decode tables. block-header.ts describes how a dynamic block states them.
import { corrupt } from "../../errors.js";
import type { InflateKernels } from "../backend/inflate-kernels.js";
import {
  CURSOR_BIT,
  DISTANCE_INDEX_BITS,
  DISTANCE_TABLE,
  HEADER_INDEX_BITS,
  LITERAL_INDEX_BITS,
  LITERAL_TABLE,
  STOP_AT_END,
  STOP_PAUSED,
} from "../backend/inflate-map.js";
import { HEADER_SYMBOLS } from "../backend/ranges.js";
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  MAX_CODE_BITS,
  VALID_LITERAL_SYMBOLS,
} from "../constants.js";
import {
  COUNTS_BITS,
  HEADER_COUNT_BITS,
  HEADER_ORDER,
  LENGTH_BITS,
  SYMBOL_COUNT_BITS,
  writeFixedLengths,
} from "./block-header.js";

const FULL_SPACE = 1 << MAX_CODE_BITS;

/** How many of the workspace's code lengths belong to each of a block's two codes. */
export interface CodeCounts {
  readonly literals: number;
  readonly distances: number;
}

/** Bits that are still arriving in the workspace. */
export interface BitSource {
  readonly kernels: InflateKernels;
  bit: number;
  readonly inputEnd: number;
  readonly availableBits: number;
  /** Whether all the input has been handed over. */
  readonly hasEnded: boolean;
  /** How many distance symbols are valid. */
  readonly distanceSymbols: number;
  bits(count: number): number;
  /** Whether the tables that are about to be built should have entries of two symbols. */
  affordsPairs(): boolean;
}

const FIXED_COUNTS: CodeCounts = { literals: LITERAL_SYMBOLS, distances: DISTANCE_SYMBOLS };

export function useFixedCodes(kernels: InflateKernels): CodeCounts {
  const { workspace } = kernels;
  if (!workspace.hasFixedTables) {
    writeFixedLengths(workspace.codeLengths);
    buildTables(kernels, FIXED_COUNTS, false);
  }
  return FIXED_COUNTS;
}

/** Reads a dynamic block's header. If that has not arrived whole, it gives `undefined`, and must start over later. */
export function readDynamicCodes(source: BitSource): CodeCounts | undefined {
  const { kernels } = source;
  const { workspace } = kernels;
  const { codeLengths } = workspace;
  if (source.availableBits < COUNTS_BITS) return undefined;
  const literals = FIRST_LENGTH_SYMBOL + source.bits(SYMBOL_COUNT_BITS);
  const distances = 1 + source.bits(SYMBOL_COUNT_BITS);
  const headerCount = 4 + source.bits(HEADER_COUNT_BITS);
  if (literals > VALID_LITERAL_SYMBOLS || distances > source.distanceSymbols) {
    throw corrupt("a block has too many codes", "CODE_COUNT");
  }
  if (source.availableBits < LENGTH_BITS * headerCount) return undefined;

  workspace.hasFixedTables = false;
  for (let index = 0; index < HEADER_SYMBOLS; index++) {
    codeLengths[HEADER_ORDER[index]] = index < headerCount ? source.bits(LENGTH_BITS) : 0;
  }
  const space = kernels.sortSymbols(ALL_SYMBOLS, HEADER_SYMBOLS, 0);
  if (space === 0) {
    // As in zlib, under an empty header code each bit stands for a length of zero.
    if (source.availableBits < literals + distances && !source.hasEnded) return undefined;
    throw corrupt("a block has no code for its end", "NO_END_CODE");
  }
  if (space !== FULL_SPACE) throw corrupt("a block's code for its code lengths is invalid", "LENGTH_CODES");
  kernels.buildTable(DISTANCE_TABLE, HEADER_INDEX_BITS, 0);

  // Both codes' lengths are one series, so a run may cross from the first into the second.
  const stop = kernels.decodeLengths(source.bit, source.inputEnd, literals + distances);
  if (stop === STOP_PAUSED) return undefined;
  if (stop !== STOP_AT_END) throw corrupt("a run of code lengths is out of range", "LENGTH_RUN");
  if (codeLengths[END_OF_BLOCK] === 0) throw corrupt("a block has no code for its end", "NO_END_CODE");
  const counts = { literals, distances };
  buildTables(kernels, counts, source.affordsPairs());
  source.bit = workspace.cursor[CURSOR_BIT];
  return counts;
}

/** Builds both tables from the code lengths in the workspace. */
export function buildTables(kernels: InflateKernels, counts: CodeCounts, hasPairs: boolean): void {
  sortCode(kernels, 0, counts.literals, 0, "literals");
  kernels.buildTable(LITERAL_TABLE, LITERAL_INDEX_BITS, Number(hasPairs));
  sortCode(kernels, LITERAL_SYMBOLS, counts.distances, counts.literals, "distances");
  kernels.buildTable(DISTANCE_TABLE, DISTANCE_INDEX_BITS, 0);
  kernels.workspace.hasFixedTables = counts === FIXED_COUNTS;
}

/** As in zlib, a code that is not complete must be empty or a single code of one bit. */
function sortCode(kernels: InflateKernels, firstSymbol: number, count: number, first: number, name: string): void {
  const space = kernels.sortSymbols(firstSymbol, count, first);
  if (space === FULL_SPACE || space === 0) return;
  if (space === FULL_SPACE / 2 && kernels.workspace.codeLengths.subarray(first, first + count).includes(1)) return;
  throw corrupt(
    `a block's code for ${name} is ${space > FULL_SPACE ? "over" : "under"}-subscribed`,
    firstSymbol === 0 ? "LITERAL_CODES" : "DISTANCE_CODES",
  );
}
