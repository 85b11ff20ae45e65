import { CODE_BOOK } from "../../core/src/backend/addresses";
import { MAX_CODE_BITS } from "../../core/src/backend/constants";
import {
  DECODE_TABLE,
  ENTRY_COUNT_SHIFT,
  ENTRY_SYMBOLS_SHIFT,
  OPEN_ENTRIES,
  OPEN_STARTS,
  SYMBOL_LENGTHS,
} from "./tables";

/** Below this many bytes, entries of several symbols cost more to build than they save. */
const MULTI_SYMBOL_MIN_BYTES: u32 = 4096;

// The table grows one index bit at a time. Doubling it keeps every entry right; the strings of symbols that take
// exactly the new number of bits then replace their prefixes. Each is an open entry, one that has room for another
// symbol, with a symbol added. An open entry is kept as 8 bytes: the entry, then its address in the table.
export function buildDecodeTable(codeCount: u32, expectedBytes: u32): void {
  const maxSymbols: u32 = expectedBytes < MULTI_SYMBOL_MIN_BYTES ? 1 : 3;
  const bookEnd = <usize>CODE_BOOK + 4 * codeCount;
  // The empty string is the only open entry of no bits.
  store<u64>(OPEN_ENTRIES, 0);
  store<u32>(OPEN_STARTS, OPEN_ENTRIES);
  let openEnd = OPEN_ENTRIES + 8;

  for (let bits: u32 = 1; bits <= <u32>MAX_CODE_BITS; bits++) {
    store<u32>(bits << 2, openEnd, OPEN_STARTS);
    const halfBytes = (<usize>2) << bits;
    for (let offset: usize = 0; offset < halfBytes; offset += 16) {
      v128.store(offset + halfBytes, v128.load(offset, DECODE_TABLE), DECODE_TABLE);
    }
    for (let book = <usize>CODE_BOOK; book < bookEnd; book += 4) {
      const length = <u32>load<u8>(book, 1);
      if (length > bits) break;
      const symbol = <u32>load<u8>(book);
      const prefixBits = bits - length;
      const codeOffset = (<u32>load<u16>(book, 2)) << (prefixBits + 2);
      store<u8>(symbol, length, SYMBOL_LENGTHS);
      const prefixesEnd = <usize>load<u32>(prefixBits << 2, OPEN_STARTS + 4);
      for (let open = <usize>load<u32>(prefixBits << 2, OPEN_STARTS); open < prefixesEnd; open += 8) {
        const prefix = load<u32>(open);
        const prefixSymbols = prefix >> ENTRY_COUNT_SHIFT;
        const entry =
          prefix + (1 << ENTRY_COUNT_SHIFT) + (symbol << (ENTRY_SYMBOLS_SHIFT + 8 * prefixSymbols)) + length;
        const address = load<u32>(open, 4) | codeOffset;
        store<u32>(address, entry, DECODE_TABLE);
        store<u32>(openEnd, entry);
        store<u32>(openEnd, address, 4);
        openEnd += (<usize>(prefixSymbols + 1 < maxSymbols)) << 3;
      }
    }
  }
}
