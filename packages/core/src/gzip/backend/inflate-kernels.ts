import { type Memory, memoryOver, type Region, regionOf, wordsOf } from "../../memory.js";
import {
  ALL_SYMBOLS,
  END_OF_BLOCK,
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
  ENTRY_RARE,
  INPUT,
  KIND_END_OF_BLOCK,
  KIND_INVALID,
  KIND_OPEN_LENGTH,
  MAX_INPUT_BYTES,
  OPEN_BITS_SHIFT,
  OUTPUT,
  OUTPUT_LIMIT,
  SUMMED,
  SUMMED_BYTES,
  TEMPLATES,
  TEMPLATES_BYTES,
} from "./inflate-map.js";
import { distanceRange, lengthRange } from "./ranges.js";

/** The hot loops that inflating needs. No kernel trusts the data. */
export interface InflateKernels extends ChecksumKernels {
  readonly workspace: InflateWorkspace;
  /**
   * Builds both tables from the code lengths in the workspace. Each code is complete, or has at most one symbol, of one
   * bit. `isLarge` asks for entries of two symbols, which take longer to build; it changes no result.
   */
  buildTables(isLarge: number): void;
  /**
   * Decodes whole symbols of a block from a bit position up to `inputEnd`. A match may reach back to `historyStart`.
   * Returns one of the `STOP_` constants, and leaves in the cursor how far it came.
   */
  decodeSymbols(bit: number, inputEnd: number, output: number, historyStart: number): number;
}

export interface InflateWorkspace extends Memory {
  readonly input: Region;
  readonly output: Region;
  readonly summed: Region;
  readonly codeLengths: Uint8Array;
  /** A bit position and an output address. */
  readonly cursor: Int32Array;
  /** The stream whose input, window and tables are in the workspace. It is asked to leave before another enters. */
  tenant: { leave(): void } | undefined;
  /** Whether the tables are those of the fixed codes, so that a run of such blocks builds them once. */
  hasFixedTables: boolean;
}

function templateOf(symbol: number): number {
  if (symbol < END_OF_BLOCK) return (1 << ENTRY_COUNT_SHIFT) | (symbol << ENTRY_LITERAL_SHIFT);
  if (symbol === END_OF_BLOCK) return ENTRY_RARE | KIND_END_OF_BLOCK;
  if (symbol < VALID_LITERAL_SYMBOLS) {
    const [least, extraBits] = lengthRange(symbol);
    return ENTRY_RARE | KIND_OPEN_LENGTH | (least << ENTRY_LENGTH_SHIFT) | (extraBits << OPEN_BITS_SHIFT);
  }
  if (symbol < LITERAL_SYMBOLS) return ENTRY_RARE | KIND_INVALID;
  const [least, extraBits] = distanceRange(symbol - LITERAL_SYMBOLS);
  return symbol - LITERAL_SYMBOLS < VALID_DISTANCE_SYMBOLS
    ? (least << DISTANCE_LEAST_SHIFT) | extraBits
    : DISTANCE_RARE;
}

export function createInflateWorkspace(buffer: ArrayBuffer): InflateWorkspace {
  const memory = memoryOver(buffer);
  writeCrcTables(memory);
  const templates = wordsOf(memory, TEMPLATES, TEMPLATES_BYTES);
  for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++) templates[symbol] = templateOf(symbol);
  return {
    ...memory,
    input: regionOf(memory, INPUT, MAX_INPUT_BYTES),
    output: regionOf(memory, OUTPUT, OUTPUT_LIMIT - OUTPUT),
    summed: regionOf(memory, SUMMED, SUMMED_BYTES),
    codeLengths: regionOf(memory, CODE_LENGTHS, CODE_LENGTHS_BYTES).bytes,
    cursor: wordsOf(memory, CURSOR, CURSOR_BYTES),
    tenant: undefined,
    hasFixedTables: false,
  };
}
