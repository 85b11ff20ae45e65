// Packing appends each byte's code to a bit stream. Two codes go out in one store. For a large input, a table with an
// entry for every pair of bytes lets one look-up find both:
//
//   bit   26                            5 | 4              0
//         second byte's code, first's code | their total length
import type { Memory } from "../../memory.js";
import type { ByteKernels } from "../byte-kernels.js";
import { BOOK_LENGTH_SHIFT, BOOK_SYMBOL_MASK, CODE_SHIFT } from "../entries.js";
import { CODE_BOOK } from "../regions.js";
import { PACK_TABLE, PAIR_TABLE } from "./tables.js";

// A shift count only uses an entry's low 5 bits, so shifting by an entry shifts by its code's length.
const LENGTH_BITS = 5;
const LENGTH_MASK = 31;

/** The entry for two symbols, from those of each. */
function pairUp(first: number, second: number): number {
  return (first + ((second & ~LENGTH_MASK) << first) + (second & LENGTH_MASK)) | 0;
}

export function packKernels(memory: Memory): Pick<ByteKernels, "buildPackTable" | "packStream"> {
  const { bytes, words, view } = memory;
  let hasPairTable = false;

  /**
   * Writes an entry's code at a bit position, and returns the position after. The rest of the byte at either is
   * zero. Two codes and the 7 bits that may precede them fit an int32.
   */
  function put(bit: number, entry: number): number {
    view.setInt32(bit >> 3, bytes[bit >> 3] | ((entry >> LENGTH_BITS) << (bit & 7)), true);
    return (bit + (entry & LENGTH_MASK)) | 0;
  }

  function buildPairTable(codeCount: number): void {
    for (let row = 0; row < codeCount; row++) {
      const second = words[(CODE_BOOK >> 2) + row] & BOOK_SYMBOL_MASK;
      const secondEntry = words[PACK_TABLE + second];
      for (let column = 0; column < codeCount; column++) {
        const first = words[(CODE_BOOK >> 2) + column] & BOOK_SYMBOL_MASK;
        words[PAIR_TABLE + ((second << 8) | first)] = pairUp(words[PACK_TABLE + first], secondEntry);
      }
    }
  }

  return {
    buildPackTable(codeCount: number, expectedBytes: number): void {
      for (let index = 0; index < codeCount; index++) {
        const bookEntry = words[(CODE_BOOK >> 2) + index];
        words[PACK_TABLE + (bookEntry & BOOK_SYMBOL_MASK)] =
          ((bookEntry >> CODE_SHIFT) << LENGTH_BITS) | ((bookEntry >> BOOK_LENGTH_SHIFT) & LENGTH_MASK);
      }
      // Making an entry for a pair takes about as long as it saves on four bytes.
      hasPairTable = 4 * codeCount * codeCount < expectedBytes;
      if (hasPairTable) buildPairTable(codeCount);
    },

    // The three loops stay in one function. That makes it too large for V8 to inline into its callers, where V8 may then
    // have no budget left to inline `put`.
    packStream(start: number, size: number, startBit: number): number {
      const { bytes, words, view } = memory;
      const end = (start + size) | 0;
      let at = start | 0;
      let bit = startBit | 0;
      for (const last = hasPairTable ? end - 8 : 0; at <= last; at = (at + 8) | 0) {
        const front = view.getInt32(at, true);
        bit = put(bit, words[PAIR_TABLE + (front & 0xffff)]);
        bit = put(bit, words[PAIR_TABLE + (front >>> 16)]);
        const back = view.getInt32((at + 4) | 0, true);
        bit = put(bit, words[PAIR_TABLE + (back & 0xffff)]);
        bit = put(bit, words[PAIR_TABLE + (back >>> 16)]);
      }
      for (const last = end - 4; at <= last; at = (at + 4) | 0) {
        const word = view.getInt32(at, true);
        bit = put(bit, pairUp(words[PACK_TABLE + (word & 255)], words[PACK_TABLE + ((word >> 8) & 255)]));
        bit = put(bit, pairUp(words[PACK_TABLE + ((word >> 16) & 255)], words[PACK_TABLE + (word >>> 24)]));
      }
      for (; at < end; at++) bit = put(bit, words[PACK_TABLE + bytes[at]]);
      return bit;
    },
  };
}
