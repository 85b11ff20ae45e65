import { CODE_BOOK } from "../addresses.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import { PACK_TABLE } from "./tables.js";

// A shift count only uses an entry's low 5 bits, so shifting by an entry shifts by its code's length.
const LENGTH_BITS = 5;
const LENGTH_MASK = 31;

export function packKernels({ bytes, words, view }: Workspace): Pick<EncodeKernels, "buildPackTable" | "packStream"> {
  return {
    buildPackTable(codeCount: number): void {
      for (let index = 0; index < codeCount; index++) {
        const bookEntry = words[(CODE_BOOK >> 2) + index];
        words[PACK_TABLE + (bookEntry & 255)] = ((bookEntry >> 16) << LENGTH_BITS) | ((bookEntry >> 8) & LENGTH_MASK);
      }
    },

    // `pending` holds the `pendingBits` (at most 7) of the byte at `output`. Two codes make that at most 29 bits,
    // so every value stays an int32.
    packStream(start: number, size: number, outputStart: number): number {
      const end = start + size;
      let at = start;
      let output = outputStart;
      let pending = 0;
      let pendingBits = 0;
      for (const last = end - 4; at <= last; at = (at + 4) | 0) {
        const word = view.getInt32(at, true);
        let first = words[PACK_TABLE + (word & 255)];
        let second = words[PACK_TABLE + ((word >> 8) & 255)];
        pending |= ((first >> LENGTH_BITS) | ((second >> LENGTH_BITS) << first)) << pendingBits;
        pendingBits = (pendingBits + first + second) & LENGTH_MASK;
        view.setInt32(output, pending, true);
        output = (output + (pendingBits >> 3)) | 0;
        pending >>= pendingBits & 24;
        pendingBits &= 7;

        first = words[PACK_TABLE + ((word >> 16) & 255)];
        second = words[PACK_TABLE + (word >>> 24)];
        pending |= ((first >> LENGTH_BITS) | ((second >> LENGTH_BITS) << first)) << pendingBits;
        pendingBits = (pendingBits + first + second) & LENGTH_MASK;
        view.setInt32(output, pending, true);
        output = (output + (pendingBits >> 3)) | 0;
        pending >>= pendingBits & 24;
        pendingBits &= 7;
      }
      for (; at < end; at++) {
        const entry = words[PACK_TABLE + bytes[at]];
        pending |= (entry >> LENGTH_BITS) << pendingBits;
        pendingBits += entry & LENGTH_MASK;
        for (; pendingBits >= 8; pendingBits -= 8, pending >>= 8) bytes[output++] = pending;
      }
      bytes[output] = pending;
      return output * 8 + pendingBits;
    },
  };
}
