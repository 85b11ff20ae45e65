// Builds the decode tables that inflate-map.ts draws, and decodes the code lengths that they are built from.
//
// A table grows one index bit at a time. Doubling it keeps the shorter entries right, and those of the new size take
// their slots. Three kinds are written at each size: the symbols with codes that long, the lengths whose code and extra
// bits come to that, and the pairs of a literal and another symbol that do. So each is written once, however many slots
// it fills in the end.
import { nextCode } from "../../../huffman/canonical-codes.js";
import type { Memory } from "../../../memory.js";
import { ALL_SYMBOLS, LITERAL_SYMBOLS, MAX_CODE_BITS } from "../../constants.js";
import type { InflateKernels } from "../inflate-kernels.js";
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
} from "../inflate-map.js";

// These kernels count in words.
const ROWS = ENTRY_ROWS >> 2;
const ROW_WORDS = ROW_BYTES >> 2;
const ENDS = ROW_ENDS >> 2;
const ITEM_WORDS = ITEM_BYTES >> 2;
const CODE = ITEM_CODE_OFFSET >> 2;
/** Up to this many words, a loop beats a call to `copyWithin`. */
const MAX_LOOPED_WORDS = 32;

type TableKernels = Pick<InflateKernels, "sortSymbols" | "buildTable" | "decodeLengths">;

export function inflateTablesKernels({ bytes, words, view }: Memory): TableKernels {
  function addToRow(bits: number, entry: number, code: number): void {
    const at = words[ENDS + bits];
    words[at] = entry;
    words[at + CODE] = code;
    words[ENDS + bits] = at + ITEM_WORDS;
  }

  /** Gives each value of a length's extra bits an entry in a later row, if they fit the index. */
  function closeLength(open: number, code: number, codeBits: number): void {
    const extraBits = (open >> OPEN_BITS_SHIFT) & OPEN_BITS_MASK;
    const bits = codeBits + extraBits;
    if (bits > LITERAL_INDEX_BITS) return;
    const least = ENTRY_MATCH | (open & (ENTRY_LENGTH_MASK << ENTRY_LENGTH_SHIFT)) | bits;
    for (let extra = 0; extra < 1 << extraBits; extra++) {
      addToRow(bits, least + (extra << ENTRY_LENGTH_SHIFT), code | (extra << codeBits));
    }
  }

  /** Writes the pairs that take `bits` together. The literals of a row come first in it. */
  function writePairs(bits: number): void {
    for (let firstBits = 1; firstBits < bits; firstBits++) {
      const row = ROWS + (bits - firstBits) * ROW_WORDS;
      const rowEnd = words[ENDS + bits - firstBits];
      if (row === rowEnd) continue;
      for (let at = ROWS + firstBits * ROW_WORDS, end = words[ENDS + firstBits]; at < end; at += ITEM_WORDS) {
        const first = words[at];
        const code = words[at + CODE];
        if (first >>> ENTRY_COUNT_SHIFT === 0) break;
        for (let other = row; other < rowEnd; other += ITEM_WORDS) {
          const second = words[other];
          if ((second & ENTRY_RARE) !== 0) continue;
          words[(LITERAL_TABLE >> 2) + (code | (words[other + CODE] << firstBits))] =
            first +
            (second & ~ENTRY_FIRST_LITERAL) +
            ((second & ENTRY_FIRST_LITERAL) << (ENTRY_LENGTH_SHIFT - ENTRY_LITERAL_SHIFT));
        }
      }
    }
  }

  return {
    sortSymbols(firstSymbol: number, count: number, firstLength: number): number {
      const step = firstSymbol < LITERAL_SYMBOLS ? 1 : DISTANCE_BIT_STEP;
      for (let bits = 1; bits <= MAX_CODE_BITS; bits++) words[ENDS + bits] = ROWS + bits * ROW_WORDS;
      let space = 0;
      for (let index = 0; index < count; index++) {
        const bits = bytes[CODE_LENGTHS + firstLength + index];
        if (bits === 0) continue;
        addToRow(bits, (words[(TEMPLATES >> 2) + firstSymbol + index] + bits * step) | 0, NO_CODE);
        space += 1 << (MAX_CODE_BITS - bits);
      }
      return space;
    },

    buildTable(address: number, indexBits: number, hasPairs: number): void {
      const table = address >> 2;
      const isLiteral = address === LITERAL_TABLE;
      const subtableEntries = 1 << (MAX_CODE_BITS - indexBits);
      let subtable = (1 << indexBits) - subtableEntries;
      let lastPrefix = -1;
      let unusedCode = 0;
      words[table] = isLiteral ? (ENTRY_RARE | KIND_INVALID) + 1 : DISTANCE_RARE + DISTANCE_BIT_STEP;
      for (let bits = 1; bits <= MAX_CODE_BITS; bits++) {
        const half = bits <= indexBits ? 1 << (bits - 1) : 0;
        if (half > MAX_LOOPED_WORDS) words.copyWithin(table + half, table, table + half);
        else for (let at = table; at < table + half; at++) words[at + half] = words[at];

        for (let at = ROWS + bits * ROW_WORDS, end = words[ENDS + bits]; at < end; at += ITEM_WORDS) {
          const entry = words[at];
          let code = words[at + CODE];
          if (code === NO_CODE) {
            code = words[at + CODE] = unusedCode;
            unusedCode = nextCode(code, bits);
          }
          if (bits <= indexBits) {
            words[table + code] = entry;
            if (isLiteral && (entry & ENTRY_KIND_MASK) === KIND_OPEN_LENGTH) closeLength(entry, code, bits);
            continue;
          }
          // Codes that share their first bits follow one another.
          const prefix = code & ((1 << indexBits) - 1);
          if (prefix !== lastPrefix) subtable += subtableEntries;
          lastPrefix = prefix;
          words[table + prefix] = isLiteral
            ? ENTRY_RARE | KIND_SUBTABLE | (subtable << SUBTABLE_SHIFT)
            : DISTANCE_RARE | (subtable << DISTANCE_LEAST_SHIFT);
          for (let index = code >> indexBits; index < subtableEntries; index += 1 << (bits - indexBits)) {
            words[table + subtable + index] = entry;
          }
        }
        if (hasPairs !== 0 && bits <= indexBits) writePairs(bits);
      }
    },

    decodeLengths(startBit: number, inputEnd: number, count: number): number {
      bytes.fill(0, CODE_LENGTHS, CODE_LENGTHS + ALL_SYMBOLS);
      const endBit = 8 * inputEnd;
      let bit = startBit | 0;
      let length = 0;
      let done = 0;
      while (done < count) {
        const bits = view.getInt32(bit >> 3, true) >> (bit & 7);
        const run = words[(DISTANCE_TABLE >> 2) + (bits & ((1 << HEADER_INDEX_BITS) - 1))];
        bit = (bit + (run & ENTRY_BITS_MASK)) | 0;
        if (bit > endBit) return STOP_PAUSED;
        if ((run & RUN_REPEATS) === 0) length = (run >> RUN_LENGTH_SHIFT) & RUN_LENGTH_MASK;
        else if (done === 0) return STOP_INVALID_CODE;
        // Eight copies cover any run but one of zeros, which are there already. The next run overwrites the excess.
        view.setInt32(CODE_LENGTHS + done, length * 0x01010101, true);
        view.setInt32(CODE_LENGTHS + done + 4, length * 0x01010101, true);
        const extra = (bits & ~(-1 << run)) >> (run >> DISTANCE_CODE_BITS_SHIFT);
        done = (done + ((run >> DISTANCE_LEAST_SHIFT) & RUN_SIZE_MASK) + extra) | 0;
      }
      words[(CURSOR >> 2) + CURSOR_BIT] = bit;
      return done === count ? STOP_AT_END : STOP_INVALID_CODE;
    },
  };
}
