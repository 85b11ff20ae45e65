// Builds the decode tables that core's inflate-map.ts draws, and decodes the code lengths that they are built from.
//
// A table grows one index bit at a time. Doubling it keeps the shorter entries right, and those of the new size take
// their slots. Three kinds are written at each size: the symbols with codes that long, the lengths whose code and extra
// bits come to that, and the pairs of a literal and another symbol that do. So each is written once, however many slots
// it fills in the end, and pairs pay from 1.5 KB of input.
import {
  CODE_LENGTHS,
  CURSOR,
  CURSOR_BIT,
  DISTANCE_BIT_STEP,
  DISTANCE_CODE_BITS_SHIFT,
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
  ENTRY_ROWS,
  HEADER_INDEX_BITS,
  ITEM_BYTES,
  ITEM_CODE_OFFSET,
  KIND_INVALID,
  KIND_OPEN_LENGTH,
  KIND_SUBTABLE,
  LITERAL_INDEX_BITS,
  LITERAL_SPACE,
  LITERAL_TABLE,
  NO_CODE,
  OPEN_BITS_MASK,
  OPEN_BITS_SHIFT,
  ROW_BYTES,
  ROW_ENDS,
  RUN_LENGTH_MASK,
  RUN_LENGTH_SHIFT,
  RUN_REPEATS,
  RUN_SIZE_MASK,
  STOP_AT_END,
  STOP_INVALID_CODE,
  STOP_PAUSED,
  SUBTABLE_SHIFT,
  TEMPLATES,
} from "../../../core/src/gzip/backend/inflate-map";
import { ALL_SYMBOLS, END_OF_BLOCK, LITERAL_SYMBOLS, MAX_CODE_BITS } from "../../../core/src/gzip/constants";

function rowOf(bits: u32): usize {
  return ENTRY_ROWS + bits * ROW_BYTES;
}

function rowEndOf(bits: u32): usize {
  return load<u32>(bits << 2, ROW_ENDS);
}

function addToRow(bits: u32, entry: u32, code: u32): void {
  const at = rowEndOf(bits);
  store<u32>(at, entry);
  store<u32>(at, code, ITEM_CODE_OFFSET);
  store<u32>(bits << 2, at + ITEM_BYTES, ROW_ENDS);
}

/** A bit for each of 16 code lengths that is not zero. */
function presentAt(index: u32): u64 {
  return <u64>i8x16.bitmask(i8x16.gt_s(v128.load(index, CODE_LENGTHS), i8x16.splat(0)));
}

export function sortSymbols(firstSymbol: u32, count: u32, firstLength: u32): u32 {
  const step: u32 = firstSymbol < <u32>LITERAL_SYMBOLS ? 1 : DISTANCE_BIT_STEP;
  for (let bits: u32 = 1; bits <= <u32>MAX_CODE_BITS; bits++) store<u32>(bits << 2, rowOf(bits), ROW_ENDS);
  let space: u32 = 0;
  for (let done: u32 = 0; done < count; done += 64) {
    if (done === <u32>END_OF_BLOCK) store<u32>(LITERAL_SPACE, space);
    const at = firstLength + done;
    let present = presentAt(at) | (presentAt(at + 16) << 16) | (presentAt(at + 32) << 32) | (presentAt(at + 48) << 48);
    if (count - done < 64) present &= ~((<u64>-1) << (count - done));
    for (; present !== 0; present &= present - 1) {
      const index = <u32>ctz(present);
      const bits = <u32>load<u8>(at + index, CODE_LENGTHS);
      inline.always(addToRow(bits, load<u32>((firstSymbol + done + index) << 2, TEMPLATES) + bits * step, NO_CODE));
      space += (1 << MAX_CODE_BITS) >> bits;
    }
  }
  return space;
}

/** Gives each value of a length's extra bits an entry in a later row, if they fit the index. */
function closeLength(open: u32, code: u32, codeBits: u32): void {
  const extraBits = (open >> OPEN_BITS_SHIFT) & OPEN_BITS_MASK;
  const bits = codeBits + extraBits;
  if (bits > <u32>LITERAL_INDEX_BITS) return;
  const least = ENTRY_MATCH | (open & (ENTRY_LENGTH_MASK << ENTRY_LENGTH_SHIFT)) | bits;
  for (let extra: u32 = 0; extra >> extraBits === 0; extra++) {
    inline.always(addToRow(bits, least + (extra << ENTRY_LENGTH_SHIFT), code | (extra << codeBits)));
  }
}

/** Writes the pairs that take `bits` together. The literals of a row come first in it. */
function writePairs(bits: u32): void {
  for (let firstBits: u32 = 1; firstBits < bits; firstBits++) {
    const row = rowOf(firstBits);
    const rowEnd = rowEndOf(firstBits);
    if (row === rowEnd) continue;
    for (let other = rowOf(bits - firstBits), end = rowEndOf(bits - firstBits); other < end; other += ITEM_BYTES) {
      const second = load<u32>(other);
      if ((second & ENTRY_RARE) !== 0) continue;
      const added =
        (second & ~ENTRY_FIRST_LITERAL) +
        ((second & ENTRY_FIRST_LITERAL) << (ENTRY_LENGTH_SHIFT - ENTRY_LITERAL_SHIFT));
      const slots = (load<u32>(other, ITEM_CODE_OFFSET) << firstBits) << 2;
      for (let at = row; at < rowEnd; at += ITEM_BYTES) {
        const first = load<u32>(at);
        if (first >> ENTRY_COUNT_SHIFT === 0) break;
        store<u32>(slots + (load<u32>(at, ITEM_CODE_OFFSET) << 2), first + added, LITERAL_TABLE);
      }
    }
  }
}

/** Repeats a table after itself. A small one is copied with some excess, which later doubling overwrites. */
function doubleTable(table: usize, size: u32): void {
  for (let at = table; at < table + size; at += 64) {
    const first = v128.load(at);
    const second = v128.load(at, 16);
    const third = v128.load(at, 32);
    const fourth = v128.load(at, 48);
    v128.store(at + size, first);
    v128.store(at + size, second, 16);
    v128.store(at + size, third, 32);
    v128.store(at + size, fourth, 48);
  }
}

export function buildTable(table: usize, indexBits: u32, hasPairs: bool): void {
  const isLiteral = table === LITERAL_TABLE;
  const subtableEntries: u32 = 1 << (MAX_CODE_BITS - indexBits);
  let subtable: u32 = (1 << indexBits) - subtableEntries;
  let lastPrefix: u32 = -1;
  let unusedCode: u32 = 0;
  store<u32>(table, isLiteral ? (ENTRY_RARE | KIND_INVALID) + 1 : DISTANCE_RARE + DISTANCE_BIT_STEP);
  for (let bits: u32 = 1; bits <= <u32>MAX_CODE_BITS; bits++) {
    if (bits <= indexBits) doubleTable(table, 2 << bits);
    const allOnes: u32 = (1 << bits) - 1;
    for (let at = rowOf(bits), end = rowEndOf(bits); at < end; at += ITEM_BYTES) {
      const entry = load<u32>(at);
      let code = load<u32>(at, ITEM_CODE_OFFSET);
      if (code === <u32>NO_CODE) {
        code = unusedCode;
        store<u32>(at, code, ITEM_CODE_OFFSET);
        // Adding one to reversed bits flips the highest clear bit and all above it.
        unusedCode ^= allOnes & (-1 << (31 - clz(code ^ allOnes)));
      }
      if (bits <= indexBits) {
        store<u32>(table + (code << 2), entry);
        if (isLiteral && (entry & ENTRY_KIND_MASK) === KIND_OPEN_LENGTH) closeLength(entry, code, bits);
        continue;
      }
      // Codes that share their first bits follow one another.
      const prefix = code & ((1 << indexBits) - 1);
      if (prefix !== lastPrefix) subtable += subtableEntries;
      lastPrefix = prefix;
      store<u32>(
        table + (prefix << 2),
        isLiteral
          ? ENTRY_RARE | KIND_SUBTABLE | (subtable << SUBTABLE_SHIFT)
          : DISTANCE_RARE | (subtable << DISTANCE_LEAST_SHIFT),
      );
      for (let index = code >> indexBits; index < subtableEntries; index += 1 << (bits - indexBits)) {
        store<u32>(table + ((subtable + index) << 2), entry);
      }
    }
    if (hasPairs && bits <= indexBits) writePairs(bits);
  }
}

function runEntry(bits: u32): u32 {
  return load<u32>((bits & ((1 << HEADER_INDEX_BITS) - 1)) << 2, DISTANCE_TABLE);
}

// No branch depends on the kind of run. Eight copies of a length cover any run but one of zeros, which are there already,
// and the next run overwrites the excess. A run takes at most 14 bits, so the next is looked up in the same load.
export function decodeLengths(startBit: u32, inputEnd: u32, count: u32): u32 {
  for (let at: u32 = 0; at < <u32>ALL_SYMBOLS; at += 16) v128.store(at, i8x16.splat(0), CODE_LENGTHS);
  let bit = startBit;
  let run = runEntry(load<u32>(bit >> 3) >> (bit & 7));
  let length: u32 = 0;
  let done: u32 = 0;
  if ((run & RUN_REPEATS) !== 0 && bit + (run & ENTRY_BITS_MASK) <= inputEnd * 8) return STOP_INVALID_CODE;
  while (done < count) {
    const bits = load<u32>(bit >> 3) >> (bit & 7);
    bit += run & ENTRY_BITS_MASK;
    if (bit > inputEnd * 8) return STOP_PAUSED;
    length = select<u32>(length, (run >> RUN_LENGTH_SHIFT) & RUN_LENGTH_MASK, run & RUN_REPEATS);
    v128.store64_lane(done, i8x16.splat(<i8>length), 0, CODE_LENGTHS);
    done +=
      ((run >> DISTANCE_LEAST_SHIFT) & RUN_SIZE_MASK) + ((bits & ~(-1 << run)) >> (run >> DISTANCE_CODE_BITS_SHIFT));
    run = runEntry(bits >> run);
  }
  store<u32>(CURSOR, bit, 4 * CURSOR_BIT);
  return done === count ? STOP_AT_END : STOP_INVALID_CODE;
}
