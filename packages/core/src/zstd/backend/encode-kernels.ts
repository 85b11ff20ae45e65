import type { ByteKernels } from "../../huffman/byte-kernels.js";
import { SearchControls } from "../../matches/search.js";
import { type Memory, memoryOver, wordsOf } from "../../memory.js";
import { MAX_BLOCK_BYTES, MAX_FIELD_SYMBOLS } from "../constants.js";
import type { ChecksumKernels } from "./checksum.js";
import {
  FIELD_COUNT_ROW_BYTES,
  FIELD_COUNTS,
  LITERAL_COUNTS,
  LITERAL_COUNTS_BYTES,
  MAX_WINDOW_BYTES,
} from "./encode-map.js";

/** The hot loops of encoding, over the regions of encode-map.ts. */
export interface EncodeKernels extends ByteKernels, ChecksumKernels {
  readonly workspace: EncodeWorkspace;
  /** Appends a match as a sequence, with the literals from `anchor` up to it. It updates FIELD_COUNTS and RECENTS. */
  addSequence(anchor: number, match: number, matchBytes: number, distance: number): void;
  /**
   * Searches from `start`, as the workspace's search has been set up, and appends sequences until they reach the address
   * `limit` or the input reaches `end`. Returns where the last match ends.
   */
  findSequences(start: number, end: number, limit: number): number;
  /**
   * Writes the sequences between two addresses, last first, from a bit position as `BitWriter` does, and returns the next.
   * It starts from FIELD_STATES without writing their bits, and leaves there the states that a decoder starts in.
   */
  writeSequences(start: number, end: number, bit: number): number;
  /** Turns bytes around in their place. */
  reverse(start: number, end: number): void;
}

export interface EncodeWorkspace extends Memory {
  readonly search: SearchControls;
  readonly fieldCounts: readonly Int32Array[];
  readonly literalCounts: Int32Array;
  /** What the table of each field was built from, and after those the table of literals. */
  readonly built: unknown[];
}

export function createEncodeWorkspace(buffer: ArrayBuffer): EncodeWorkspace {
  const memory = memoryOver(buffer);
  return {
    ...memory,
    search: new SearchControls(memory, { windowBytes: MAX_WINDOW_BYTES, maxMatchBytes: MAX_BLOCK_BYTES }),
    fieldCounts: [0, 1, 2].map((field) =>
      wordsOf(memory, FIELD_COUNTS + field * FIELD_COUNT_ROW_BYTES, 4 * MAX_FIELD_SYMBOLS),
    ),
    literalCounts: wordsOf(memory, LITERAL_COUNTS, LITERAL_COUNTS_BYTES),
    built: [],
  };
}
