import { type Memory, memoryOver, type Region, regionOf, wordsOf } from "../../memory.js";
import {
  ALL_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  VALID_DISTANCE_SYMBOLS,
  VALID_LITERAL_SYMBOLS,
} from "../constants.js";
import { type ChecksumKernels, writeCrcTables } from "./checksums.js";
import {
  CODE_LENGTHS,
  CODE_LENGTHS_BYTES,
  CURSOR,
  CURSOR_BYTES,
  DISTANCE_LEAST_SHIFT,
  DISTANCE_RARE,
  ENTRY_COUNT_SHIFT,
  ENTRY_LENGTH_SHIFT,
  ENTRY_LITERAL_SHIFT,
  ENTRY_MATCH,
  ENTRY_RARE,
  KIND_END_OF_BLOCK,
  KIND_INVALID,
  KIND_OPEN_LENGTH,
  OPEN_BITS_SHIFT,
  RUN_LENGTH_SHIFT,
  RUN_REPEATS,
  SUMMED,
  SUMMED_BYTES,
  TEMPLATES,
  TEMPLATES_BYTES,
} from "./inflate-map.js";
import { distanceRange, HEADER_SYMBOLS, lengthRange, REPEAT, RUN_EXTRA_BITS, SHORTEST_RUNS } from "./ranges.js";

/** The hot loops that inflating needs. No kernel trusts the data. */
export interface InflateKernels extends ChecksumKernels {
  readonly workspace: InflateWorkspace;
  /**
   * Sorts `count` symbols by their code lengths, which start at index `firstLength` of those in the workspace. Returns
   * the space that their codes take, where a complete code takes 2 ** 15.
   */
  sortSymbols(firstSymbol: number, count: number, firstLength: number): number;
  /**
   * Builds the table at an address from the symbols that were sorted last. Their code is complete, or has at most one
   * symbol, of one bit. `hasPairs` asks the literal table for entries of two symbols; it changes no result.
   */
  buildTable(table: number, indexBits: number, hasPairs: number): void;
  /**
   * Decodes `count` code lengths by the header code's table. Returns one of the `STOP_` constants, and at their end
   * leaves the bit position in the cursor.
   */
  decodeLengths(bit: number, inputEnd: number, count: number): number;
  /**
   * Decodes whole symbols of a block from a bit position up to `inputEnd`. Returns one of the `STOP_` constants, and leaves
   * in the cursor how far it came. A match that reaches back before `presentStart` is not copied, but listed. That leaves
   * a hole in the output, so `presentStart` then moves to the match's end.
   */
  decodeSymbols(bit: number, inputEnd: number, output: number, presentStart: number): number;
}

export interface InflateWorkspace extends Memory {
  readonly summed: Region;
  readonly codeLengths: Uint8Array;
  readonly cursor: Int32Array;
  /** The stream whose input, window and tables are in the workspace. It is asked to leave before another enters. */
  tenant: { leave(): void } | undefined;
  /** Whether the tables are those of the fixed codes, so that a run of such blocks builds them once. */
  hasFixedTables: boolean;
}

export function lengthTemplate(symbol: number): number {
  const [least, extraBits] = lengthRange(symbol);
  const kind = extraBits === 0 ? ENTRY_MATCH : ENTRY_RARE | KIND_OPEN_LENGTH;
  return kind | (least << ENTRY_LENGTH_SHIFT) | (extraBits << OPEN_BITS_SHIFT);
}

export function distanceTemplate(symbol: number): number {
  const [least, extraBits] = distanceRange(symbol);
  return (least << DISTANCE_LEAST_SHIFT) | extraBits;
}

function writeTemplates(templates: Int32Array): void {
  for (let byte = 0; byte < END_OF_BLOCK; byte++) {
    templates[byte] = (1 << ENTRY_COUNT_SHIFT) | (byte << ENTRY_LITERAL_SHIFT);
  }
  templates[END_OF_BLOCK] = ENTRY_RARE | KIND_END_OF_BLOCK;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < VALID_LITERAL_SYMBOLS; symbol++) {
    templates[symbol] = lengthTemplate(symbol);
  }
  templates.fill(ENTRY_RARE | KIND_INVALID, VALID_LITERAL_SYMBOLS).fill(DISTANCE_RARE, LITERAL_SYMBOLS);
  for (let symbol = 0; symbol < VALID_DISTANCE_SYMBOLS; symbol++) {
    templates[LITERAL_SYMBOLS + symbol] = distanceTemplate(symbol);
  }
  for (let symbol = 0; symbol < HEADER_SYMBOLS; symbol++) {
    const run = symbol - REPEAT;
    templates[ALL_SYMBOLS + symbol] =
      run < 0
        ? (symbol << RUN_LENGTH_SHIFT) | (1 << DISTANCE_LEAST_SHIFT)
        : (run === 0 ? RUN_REPEATS : 0) | (SHORTEST_RUNS[run] << DISTANCE_LEAST_SHIFT) | RUN_EXTRA_BITS[run];
  }
}

export function createInflateWorkspace(buffer: ArrayBuffer): InflateWorkspace {
  const memory = memoryOver(buffer);
  writeCrcTables(memory);
  writeTemplates(wordsOf(memory, TEMPLATES, TEMPLATES_BYTES));
  return {
    ...memory,
    summed: regionOf(memory, SUMMED, SUMMED_BYTES),
    codeLengths: regionOf(memory, CODE_LENGTHS, CODE_LENGTHS_BYTES).bytes,
    cursor: wordsOf(memory, CURSOR, CURSOR_BYTES),
    tenant: undefined,
    hasFixedTables: false,
  };
}
