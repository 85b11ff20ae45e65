// The table whose entries hold several symbols. From the high end to the low, with each field's size in bits:
//
//   u32   count 2 | bits taken 6 | up to three symbols, the first lowest
//   u64   count 8 | bits taken 8 | up to six symbols
//
// The symbols are at the bottom so that storing the whole entry writes them to the output. No field can overflow into
// the next, so the entry for a string of symbols is the sum of an entry for each.
//
// A "slot" is a symbol's place in an entry, from 0. A "partial table" holds what some number of bits give from one slot
// on. With a = 0, b = 10, c = 11 and an index of three bits, an a in slot 0 leaves two bits (first bit on the left):
//
//   those two bits                   00    01    10    11
//   partial table from slot 1 on     -aa   -a    -b    -c
//   with the a added                 aaa   aa    ab    ac
//
// A code's first bit is the lowest of an index, so its entries are strided: a code of n bits has one in every 2 ** n.
import { MAX_CODE_BITS } from "../../../../core/src/hfp/constants";
import { BOOK_CODE_OFFSET, BOOK_LENGTH_OFFSET } from "../../../../core/src/huffman/entries";
import { CODE_BOOK } from "../../../../core/src/huffman/regions";
import { DECODE_TABLE, PARTIAL_AREA_BYTES, PARTIAL_TABLES, SYMBOL_LENGTHS } from "../tables";

/** The width of a slot. The bits taken stand above the last. */
export const SYMBOL_BITS: u32 = 8;

export function maxSymbols<Entry>(): u32 {
  return sizeof<Entry>() === 4 ? 3 : 6;
}

export function countShift<Entry>(): Entry {
  return <Entry>(sizeof<Entry>() === 4 ? 30 : 56);
}

/**
 * Fills the table for `bits` index bits with the symbol in `slot` and all after it. Each code's entries are its
 * symbol added to those of the table for the bits left over, among the `later` tables.
 */
function fillTable<Entry>(table: usize, bits: u32, slot: u32, later: usize, codeCount: u32): void {
  const tableEnd = table + (sizeof<Entry>() << bits);
  for (let book = <usize>CODE_BOOK; book < <usize>CODE_BOOK + 4 * codeCount; book += 4) {
    const length = <u32>load<u8>(book, BOOK_LENGTH_OFFSET);
    if (length > bits) break;
    const own =
      ((<Entry>load<u8>(book)) << (<Entry>SYMBOL_BITS * slot)) |
      ((<Entry>length) << (SYMBOL_BITS * maxSymbols<Entry>())) |
      ((<Entry>1) << countShift<Entry>());
    const stride = sizeof<Entry>() << length;
    let rest = later + (sizeof<Entry>() << (bits - length));
    let at = table + sizeof<Entry>() * <usize>load<u16>(book, BOOK_CODE_OFFSET);
    do {
      store<Entry>(at, load<Entry>(rest) + own);
      rest += sizeof<Entry>();
      at += stride;
    } while (at < tableEnd);
  }
}

// Works from an entry's last symbol to its first. For each slot but the first there is a partial table for every
// number of bits b that can be left for it, starting at entry 2 ** b of its area. Where no code fits, it holds zero.
export function buildMultiTable<Entry>(codeCount: u32): void {
  const shortest = <u32>load<u8>(CODE_BOOK, BOOK_LENGTH_OFFSET);
  const slots = min<u32>(maxSymbols<Entry>(), MAX_CODE_BITS / shortest);
  let later = PARTIAL_TABLES;
  let current = PARTIAL_TABLES + PARTIAL_AREA_BYTES;
  memory.fill(later, 0, (2 * sizeof<Entry>()) << (MAX_CODE_BITS - slots * shortest));
  for (let slot = slots - 1; slot > 0; slot--) {
    const maxBits: u32 = MAX_CODE_BITS - slot * shortest;
    memory.fill(current, 0, (2 * sizeof<Entry>()) << maxBits);
    for (let bits = shortest; bits <= maxBits; bits++)
      fillTable<Entry>(current + (sizeof<Entry>() << bits), bits, slot, later, codeCount);
    const spare = later;
    later = current;
    current = spare;
  }
  fillTable<Entry>(DECODE_TABLE, MAX_CODE_BITS, 0, later, codeCount);

  for (let index: u32 = 0; index < codeCount; index++) {
    store<u8>(load<u8>(index << 2, CODE_BOOK), load<u8>(index << 2, CODE_BOOK + BOOK_LENGTH_OFFSET), SYMBOL_LENGTHS);
  }
}
