import { type Memory, memoryOver } from "../../memory.js";
import type { ChecksumKernels } from "./checksum.js";

/** The hot loops of decoding, over the regions of decode-map.ts. None of them trusts the block. */
export interface DecodeKernels extends ChecksumKernels {
  readonly workspace: DecodeWorkspace;
  /** Builds the table at an address from the first `symbolCount` words of the three SYMBOL_ lists. It spoils the shares. */
  buildStates(table: number, accuracy: number, symbolCount: number): void;
  /**
   * Decodes `size` literals to LITERALS, from one stream or four, and moves STREAM_BITS down by what it has read. Each
   * stream but the last gives `streamSize` of them.
   */
  decodeLiterals(size: number, streamSize: number): void;
  /**
   * Fills SEQUENCES up to `end` from the bits below `bit`, and updates RECENTS. It starts in the three given states, and
   * returns the bit position at which it stops.
   */
  decodeSequences(end: number, bit: number, runState: number, offsetState: number, lengthState: number): number;
  /**
   * Copies the literals and the match of each sequence from NEXT_SEQUENCE up to `end`, and updates the three NEXT_ words.
   * It stops between a sequence's literals and its match if that is beyond `maxDistance`, starts before OUTPUT, or has
   * the distance 0. It may stop there too once the output would pass `outputEnd`, which the caller must check.
   */
  copySequences(end: number, outputEnd: number, maxDistance: number): void;
}

export interface DecodeWorkspace extends Memory {
  /** What each table of states was built from, and after those the table of literals. */
  readonly built: unknown[];
  /** Stands for the frame whose output is in OUTPUT. */
  owner: number;
}

export function createDecodeWorkspace(buffer: ArrayBuffer): DecodeWorkspace {
  return { ...memoryOver(buffer), built: [], owner: 0 };
}
