import { type Memory, memoryOver, type Region, regionOf, wordsOf } from "../memory.js";
import { BYTE_BEFORE_START } from "./constants.js";
import { IMAGES, MATCHES, MATCHES_BYTES, PACKED, PACKED_BYTES, PLAIN, PLAIN_BYTES } from "./map.js";
import type { DictionaryTable } from "./table.js";

/** The hot loops for messages under a dictionary. `image` is the address of a table's image, as map.ts draws it. */
export interface DictionaryKernels {
  readonly workspace: DictionaryWorkspace;
  /** XXH32, as an int32. */
  checksum(at: number, size: number, seed: number): number;
  /** Lists the matches worth taking in the `size` bytes of the plain region, and returns their number. */
  findMatches(image: number, size: number): number;
  /** Codes those bytes and matches to the packed region, with zeros to fill the last byte. Returns the bit count. */
  pack(image: number, size: number, matchCount: number): number;
  /**
   * Decodes `bitCount` bits of the packed region, which it does not trust, to at most `limit` bytes of the plain one.
   * Returns their number, or one of the `STOP_` constants.
   */
  decode(image: number, bitCount: number, limit: number): number;
}

export interface DictionaryWorkspace extends Memory {
  readonly plain: Region;
  readonly packed: Region;
  readonly matches: Int32Array;
  /** Where the images of each kind are in the workspace, and the address after the last. */
  images: WeakMap<DictionaryTable, number>[];
  imagesEnd: number;
}

export function createDictionaryWorkspace(buffer: ArrayBuffer): DictionaryWorkspace {
  const memory = memoryOver(buffer);
  memory.bytes[PLAIN - 1] = BYTE_BEFORE_START;
  return {
    ...memory,
    plain: regionOf(memory, PLAIN, PLAIN_BYTES),
    packed: regionOf(memory, PACKED, PACKED_BYTES),
    matches: wordsOf(memory, MATCHES, MATCHES_BYTES),
    images: [new WeakMap(), new WeakMap()],
    imagesEnd: IMAGES,
  };
}
