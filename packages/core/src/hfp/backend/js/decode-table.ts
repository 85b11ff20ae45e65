// Decoding by table: the next 12 bits of a stream are an index, and the entry there says which symbols those bits
// start with and how many bits they take. A code shorter than the index fills every entry that starts with it.
// tables.ts draws an entry.

import { BOOK_LENGTH_MASK, BOOK_LENGTH_SHIFT, BOOK_SYMBOL_MASK, CODE_SHIFT } from "../../../huffman/entries.js";
import { CODE_BOOK } from "../../../huffman/regions.js";
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import {
  DECODE_INDEX_BITS,
  DECODE_TABLE,
  ENTRY_COUNT_SHIFT,
  ENTRY_SYMBOL_BITS,
  ENTRY_SYMBOLS_SHIFT,
  OPEN_CODES,
  OPEN_ENTRIES,
  SYMBOL_LENGTHS,
} from "./tables.js";

/** Below this many bytes, entries of several symbols cost more to build than they save. */
const MULTI_SYMBOL_MIN_BYTES = 8192;

export function decodeTableKernel({ words }: Workspace): DecodeKernels["buildDecodeTable"] {
  /** The open entries of n bits are those from `openStarts[n]` up to `openStarts[n + 1]`. */
  const openStarts = new Int32Array(DECODE_INDEX_BITS + 2);

  // The table grows one index bit at a time. Doubling it keeps every entry right; the strings of symbols that take
  // exactly the new number of bits then replace their prefixes. Each is an open entry with one more symbol.
  return (codeCount: number, expectedBytes: number): void => {
    const maxSymbols = expectedBytes < MULTI_SYMBOL_MIN_BYTES ? 1 : 3;
    // The empty string is the only open entry of no bits.
    words[OPEN_ENTRIES] = 0;
    words[OPEN_CODES] = 0;
    let openCount = 1;
    for (let bits = 1; bits <= DECODE_INDEX_BITS; bits++) {
      openStarts[bits] = openCount;
      words.copyWithin(DECODE_TABLE + (1 << (bits - 1)), DECODE_TABLE, DECODE_TABLE + (1 << (bits - 1)));
      for (let index = 0; index < codeCount; index++) {
        const bookEntry = words[(CODE_BOOK >> 2) + index];
        const length = (bookEntry >> BOOK_LENGTH_SHIFT) & BOOK_LENGTH_MASK;
        if (length > bits) break;
        const symbol = bookEntry & BOOK_SYMBOL_MASK;
        const prefixBits = bits - length;
        words[SYMBOL_LENGTHS + symbol] = length;
        for (let open = openStarts[prefixBits]; open < openStarts[prefixBits + 1]; open++) {
          const prefix = words[OPEN_ENTRIES + open];
          const prefixSymbols = prefix >>> ENTRY_COUNT_SHIFT;
          const entry =
            (prefix +
              (1 << ENTRY_COUNT_SHIFT) +
              (symbol << (ENTRY_SYMBOLS_SHIFT + ENTRY_SYMBOL_BITS * prefixSymbols)) +
              length) |
            0;
          const code = words[OPEN_CODES + open] | ((bookEntry >> CODE_SHIFT) << prefixBits);
          words[DECODE_TABLE + code] = entry;
          words[OPEN_ENTRIES + openCount] = entry;
          words[OPEN_CODES + openCount] = code;
          if (prefixSymbols + 1 < maxSymbols) openCount++;
        }
      }
    }
  };
}
