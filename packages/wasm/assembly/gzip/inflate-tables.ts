// Builds the decode tables that core's inflate-map.ts draws. A table grows one index bit at a time. Doubling it keeps
// the shorter codes right, and the codes of the new length take the slots that are left.
import {
  CODE_LENGTHS,
  DISTANCE_BIT_STEP,
  DISTANCE_INDEX_BITS,
  DISTANCE_LEAST_SHIFT,
  DISTANCE_RARE,
  DISTANCE_TABLE,
  ENTRY_BITS_MASK,
  ENTRY_COUNT_SHIFT,
  ENTRY_FIRST_LITERAL,
  ENTRY_KIND_MASK,
  ENTRY_LENGTH_MASK,
  ENTRY_LENGTH_SHIFT,
  ENTRY_LITERAL_SHIFT,
  ENTRY_MATCH,
  ENTRY_RARE,
  KIND_INVALID,
  KIND_OPEN_LENGTH,
  KIND_SUBTABLE,
  LITERAL_INDEX_BITS,
  LITERAL_TABLE,
  OPEN_BITS_MASK,
  OPEN_BITS_SHIFT,
  ROW_CODE_OFFSET,
  ROW_SIZES,
  SUBTABLE_SHIFT,
  SYMBOL_ROW_BYTES,
  SYMBOL_ROWS,
  TEMPLATES,
} from "../../../core/src/gzip/backend/inflate-map";
import { ALL_SYMBOLS, END_OF_BLOCK, LITERAL_SYMBOLS, MAX_CODE_BITS } from "../../../core/src/gzip/constants";

const LITERAL_ENTRIES: u32 = 1 << LITERAL_INDEX_BITS;

function rowOf(length: u32): usize {
  return SYMBOL_ROWS + length * SYMBOL_ROW_BYTES;
}

function rowEndOf(length: u32): usize {
  return load<u32>(length << 2, ROW_SIZES);
}

/** Sorts the symbols by code length. Here ROW_SIZES holds the address at which each row ends. */
function listSymbols(firstSymbol: u32, endSymbol: u32): void {
  for (let length: u32 = 0; length <= <u32>MAX_CODE_BITS; length++) store<u32>(length << 2, rowOf(length), ROW_SIZES);
  for (let first = firstSymbol; first < endSymbol; first += 16) {
    let present = i8x16.bitmask(i8x16.gt_s(v128.load(first, CODE_LENGTHS), i8x16.splat(0)));
    for (; present !== 0; present &= present - 1) {
      const symbol = first + ctz(present);
      const length = <u32>load<u8>(symbol, CODE_LENGTHS);
      const at = rowEndOf(length);
      store<u16>(at, symbol);
      store<u32>(length << 2, at + 4, ROW_SIZES);
    }
  }
}

/**
 * `step` is what each bit of a code adds to its template. `link` is the entry for a subtable, but for its index, which
 * goes at `shift`. Each symbol's code is left beside it in its row.
 */
function fillTable(table: usize, indexBits: u32, step: u32, invalid: u32, link: u32, shift: u32): void {
  const subtableEntries: u32 = 1 << (MAX_CODE_BITS - indexBits);
  let subtable: u32 = (1 << indexBits) - subtableEntries;
  let lastPrefix: u32 = -1;
  let code: u32 = 0;
  store<u32>(table, invalid + step);
  for (let length: u32 = 1; length <= <u32>MAX_CODE_BITS; length++) {
    const halfBytes: u32 = length <= indexBits ? 2 << length : 0;
    for (let at = table; at < table + halfBytes; at += 16) v128.store(at + halfBytes, v128.load(at));
    const allOnes: u32 = (1 << length) - 1;
    for (let at = rowOf(length), end = rowEndOf(length); at < end; at += 4) {
      const entry = load<u32>((<u32>load<u16>(at)) << 2, TEMPLATES) + length * step;
      store<u16>(at, code, ROW_CODE_OFFSET);
      if (length <= indexBits) {
        store<u32>(table + (code << 2), entry);
      } else {
        // Codes that share their first bits follow one another.
        const prefix = code & ((1 << indexBits) - 1);
        if (prefix !== lastPrefix) subtable += subtableEntries;
        lastPrefix = prefix;
        store<u32>(table + (prefix << 2), link | (subtable << shift));
        for (let index = code >> indexBits; index < subtableEntries; index += 1 << (length - indexBits)) {
          store<u32>(table + ((subtable + index) << 2), entry);
        }
      }
      // Adding one to reversed bits flips the highest clear bit and all above it.
      code ^= allOnes & (-1 << (31 - clz(code ^ allOnes)));
    }
  }
}

/** Puts each length's extra bits into its entries, where they fit the index. */
function closeLengths(): void {
  for (let length: u32 = 1; length <= <u32>LITERAL_INDEX_BITS; length++) {
    for (let at = rowEndOf(length) - 4; at >= rowOf(length) && load<u16>(at) > <u16>END_OF_BLOCK; at -= 4) {
      const code = <u32>load<u16>(at, ROW_CODE_OFFSET);
      const open = load<u32>(code << 2, LITERAL_TABLE);
      const extraBits = (open >> OPEN_BITS_SHIFT) & OPEN_BITS_MASK;
      if ((open & ENTRY_KIND_MASK) !== KIND_OPEN_LENGTH || length + extraBits > <u32>LITERAL_INDEX_BITS) continue;
      const least = ENTRY_MATCH | (open & (ENTRY_LENGTH_MASK << ENTRY_LENGTH_SHIFT)) | (length + extraBits);
      for (let index = code; index < LITERAL_ENTRIES; index += 1 << length) {
        store<u32>(
          index << 2,
          least + (((index >> length) & ((1 << extraBits) - 1)) << ENTRY_LENGTH_SHIFT),
          LITERAL_TABLE,
        );
      }
    }
  }
}

// What follows a literal is at a lower index, so going downwards finds it still unpaired. No branch depends on an entry.
function pairUp(): void {
  for (let index = LITERAL_ENTRIES; index-- > 0; ) {
    const first = load<u32>(index << 2, LITERAL_TABLE);
    const second = load<u32>((index >> first) << 2, LITERAL_TABLE);
    const pair =
      first +
      (second & ~ENTRY_FIRST_LITERAL) +
      ((second & ENTRY_FIRST_LITERAL) << (ENTRY_LENGTH_SHIFT - ENTRY_LITERAL_SHIFT));
    const fits =
      (first >> ENTRY_COUNT_SHIFT) &
      <u32>(((second & ENTRY_RARE) | (pair & ENTRY_BITS_MASK)) <= <u32>LITERAL_INDEX_BITS);
    store<u32>(index << 2, select<u32>(pair, first, fits), LITERAL_TABLE);
  }
}

export function buildTables(isLarge: bool): void {
  listSymbols(LITERAL_SYMBOLS, ALL_SYMBOLS);
  fillTable(DISTANCE_TABLE, DISTANCE_INDEX_BITS, DISTANCE_BIT_STEP, DISTANCE_RARE, DISTANCE_RARE, DISTANCE_LEAST_SHIFT);
  listSymbols(0, LITERAL_SYMBOLS);
  fillTable(
    LITERAL_TABLE,
    LITERAL_INDEX_BITS,
    1,
    ENTRY_RARE | KIND_INVALID,
    ENTRY_RARE | KIND_SUBTABLE,
    SUBTABLE_SHIFT,
  );
  if (!isLarge) return;
  closeLengths();
  pairUp();
}
