// Packing appends each byte's code to a bit stream, lowest bit first. Stores are what it waits for, so codes are joined
// into a group in a register and written up to 56 bits at a time. Look-ups come next, so a large input gets a table with an
// entry for every pair of bytes, and one 16-bit load finds two codes. A small input goes a byte at a time, because that
// table takes time to build.
//
// With each field's size in bits:
//
//   one symbol, u64   | code | 0 ...                      | length 8 |
//   a pair, u32       | 0 ... | second code | first code  | length 8 |
//
// With the length in the low byte, adding entries adds their lengths, and shifting by an entry shifts by its length,
// since a shift count only uses its low 6 bits. Neither needs the length to be taken out first.

import { BOOK_LENGTH_SHIFT, BOOK_SYMBOL_MASK, CODE_SHIFT } from "../../../core/src/huffman/entries";
import { CODE_BOOK } from "../../../core/src/huffman/regions";
import { CODE_SCALES, PACK_TABLE, PAIR_TABLE, SHORT_ENTRIES } from "./tables";

const LENGTH_BITS: u32 = 8;
const LENGTH_MASK: u32 = 255;

/** With up to 7 bits of its first byte already taken, one 64-bit store holds this many. */
const MAX_GROUP_BITS: u32 = 56;
/**
 * A mean code length of 5.5 bits, in eighths. Up to it, eight codes take 44 bits on average, and were measured to
 * seldom pass MAX_GROUP_BITS. Above it a group is six codes, which seldom do at any mean.
 */
const EIGHTS_UP_TO_MEAN_LENGTH: u32 = 5 * 8 + 4;

/** How many pairs are looked up for one store, or 0 if there is no pair table. */
let pairsPerGroup: u32 = 0;

export function buildPackTable(codeCount: u32, expectedBytes: u32, expectedBits: u32): void {
  let lowest: u32 = 255;
  let highest: u32 = 0;
  for (let index: u32 = 0; index < codeCount; index++) {
    const bookEntry = load<u32>(index << 2, CODE_BOOK);
    const symbol = bookEntry & BOOK_SYMBOL_MASK;
    store<u32>(symbol << 2, bookEntry >> BOOK_LENGTH_SHIFT, SHORT_ENTRIES);
    store<u64>(
      symbol << 3,
      rotr<u64>(bookEntry >> CODE_SHIFT, bookEntry >> BOOK_LENGTH_SHIFT) |
        ((bookEntry >> BOOK_LENGTH_SHIFT) & LENGTH_MASK),
      PACK_TABLE,
    );
    store<u32>(symbol << 2, 1 << (bookEntry >> BOOK_LENGTH_SHIFT), CODE_SCALES);
    lowest = min(lowest, symbol);
    highest = max(highest, symbol);
  }
  // Making an entry for a pair takes about as long as using one saves. Rows are filled 16 entries at a time, which
  // makes them 8 longer on average.
  pairsPerGroup = 0;
  if (codeCount * (highest - lowest + 8) >= expectedBytes) return;
  pairsPerGroup = expectedBits * 8 <= EIGHTS_UP_TO_MEAN_LENGTH * expectedBytes ? 4 : 3;
  buildPairTable(codeCount, lowest, highest);
}

/** Fills a row for each second symbol. Multiplying stands in for the shift by lane that SIMD lacks. */
function buildPairTable(codeCount: u32, lowest: u32, highest: u32): void {
  for (let index: u32 = 0; index < codeCount; index++) {
    const bookEntry = load<u32>(index << 2, CODE_BOOK);
    const code = i32x4.splat((bookEntry >> CODE_SHIFT) << LENGTH_BITS);
    const length = i32x4.splat((bookEntry >> BOOK_LENGTH_SHIFT) & LENGTH_MASK);
    const row = (bookEntry & BOOK_SYMBOL_MASK) << 10;
    let column = (lowest & ~15) << 2;
    do {
      v128.store(
        row + column,
        pairUp(v128.load(column, SHORT_ENTRIES), v128.load(column, CODE_SCALES), code, length),
        PAIR_TABLE,
      );
      v128.store(
        row + column,
        pairUp(v128.load(column, SHORT_ENTRIES + 16), v128.load(column, CODE_SCALES + 16), code, length),
        PAIR_TABLE + 16,
      );
      v128.store(
        row + column,
        pairUp(v128.load(column, SHORT_ENTRIES + 32), v128.load(column, CODE_SCALES + 32), code, length),
        PAIR_TABLE + 32,
      );
      v128.store(
        row + column,
        pairUp(v128.load(column, SHORT_ENTRIES + 48), v128.load(column, CODE_SCALES + 48), code, length),
        PAIR_TABLE + 48,
      );
      column += 64;
    } while (column <= highest << 2);
  }
}

function pairUp(firsts: v128, scales: v128, secondCode: v128, secondLength: v128): v128 {
  return i32x4.add(i32x4.add(firsts, secondLength), i32x4.mul(scales, secondCode));
}

function symbolEntry(symbol: usize): u64 {
  return load<u64>(symbol << 3, PACK_TABLE);
}

function pairEntry(pair: usize): u64 {
  return i64.load32_u(pair << 2, PAIR_TABLE);
}

/** Puts a pair's code in front of a group's. Like an entry, a group has its codes above a byte that is not theirs. */
function prepend(group: u64, entry: u64): u64 {
  return ((group & ~(<u64>LENGTH_MASK)) << entry) | entry;
}

/** Puts an entry's code after a group's, at the top. The lengths that gather at the bottom are shifted out later. */
function append(group: u64, entry: u64): u64 {
  return (group >> entry) | entry;
}

/** Writes codes at a bit position. The rest of the byte there is zero, and so it is at the position after. */
function put(bit: u32, group: u64): void {
  store<u64>(bit >> 3, <u64>load<u8>(bit >> 3) | (group << (bit & 7)));
}

/** Five codes always fit one store. */
function packSymbols(start: usize, end: usize, startBit: u32): u32 {
  let at = start;
  let bit = startBit;
  for (const last = end - 5; at <= last; at += 5) {
    const entry0 = symbolEntry(load<u8>(at));
    const entry1 = symbolEntry(load<u8>(at, 1));
    const entry2 = symbolEntry(load<u8>(at, 2));
    const entry3 = symbolEntry(load<u8>(at, 3));
    const entry4 = symbolEntry(load<u8>(at, 4));
    const groupBits = (<u32>entry0 + <u32>entry1 + <u32>entry2 + <u32>entry3 + <u32>entry4) & LENGTH_MASK;
    put(bit, append(append(append(append(entry0, entry1), entry2), entry3), entry4) >> (0 - groupBits));
    bit += groupBits;
  }
  for (; at < end; at++) {
    const entry = symbolEntry(load<u8>(at));
    put(bit, entry >> (0 - entry));
    bit += <u32>entry & LENGTH_MASK;
  }
  return bit;
}

// A group is more codes than are sure to fit one store. The rare one that does not fit is left to `packSymbols`,
// after its bits are wiped. Checking only after the store spares V8 from keeping the entries for that case.
function packPairs(start: usize, end: usize, startBit: u32, pairs: usize): u32 {
  const last = end - 2 * pairs;
  let at = start;
  let bit = startBit;
  while (at <= last) {
    do {
      const entry3: u64 = pairs === 4 ? pairEntry(load<u16>(at, 6)) : 0;
      const entry2 = pairEntry(load<u16>(at, 4));
      const entry1 = pairEntry(load<u16>(at, 2));
      const entry0 = pairEntry(load<u16>(at));
      const groupBits = <u32>(entry3 + entry2 + entry1 + entry0) & LENGTH_MASK;
      put(bit, prepend(prepend(prepend(entry3, entry2), entry1), entry0) >> LENGTH_BITS);
      if (groupBits > MAX_GROUP_BITS) break;
      bit += groupBits;
      at += 2 * pairs;
    } while (at <= last);
    if (at > last) break;
    store<u8>(bit >> 3, <u32>load<u8>(bit >> 3) & ((1 << (bit & 7)) - 1));
    bit = packSymbols(at, at + 5, bit);
    at += 5;
  }
  return packSymbols(at, end, bit);
}

export function packStream(start: usize, size: u32, bit: u32): u32 {
  if (pairsPerGroup === 4) return inline.always(packPairs(start, start + size, bit, 4));
  if (pairsPerGroup === 3) return inline.always(packPairs(start, start + size, bit, 3));
  return packSymbols(start, start + size, bit);
}
