// Builds the decode tables that inflate-map.ts draws. A table grows one index bit at a time. Doubling it keeps the
// shorter codes right, and the codes of the new length take the slots that are left.
import { nextCode } from "../../../huffman/canonical-codes.js";
import type { Memory } from "../../../memory.js";
import { ALL_SYMBOLS, LITERAL_SYMBOLS, MAX_CODE_BITS } from "../../constants.js";
import type { InflateKernels } from "../inflate-kernels.js";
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
  ROW_CODE_SHIFT,
  ROW_SIZES,
  ROW_SYMBOL_MASK,
  SUBTABLE_SHIFT,
  SYMBOL_ROW_BYTES,
  SYMBOL_ROWS,
  TEMPLATES,
} from "../inflate-map.js";

const ROWS = SYMBOL_ROWS >> 2;
const ROW_WORDS = SYMBOL_ROW_BYTES >> 2;
const SIZES = ROW_SIZES >> 2;
const LITERAL_ENTRIES = 1 << LITERAL_INDEX_BITS;

export function inflateTablesKernel(memory: Memory): InflateKernels["buildTables"] {
  /** Sorts the symbols by code length, and gives each its canonical code. */
  function listCodes(firstSymbol: number, endSymbol: number): void {
    const { bytes, words } = memory;
    words.fill(0, SIZES, SIZES + MAX_CODE_BITS + 1);
    for (let symbol = firstSymbol; symbol < endSymbol; symbol++) {
      const length = bytes[CODE_LENGTHS + symbol];
      if (length !== 0) words[ROWS + length * ROW_WORDS + words[SIZES + length]++] = symbol;
    }
    for (let length = 1, code = 0; length <= MAX_CODE_BITS; length++) {
      for (let at = ROWS + length * ROW_WORDS, end = at + words[SIZES + length]; at < end; at++) {
        words[at] |= code << ROW_CODE_SHIFT;
        code = nextCode(code, length);
      }
    }
  }

  /** `step` is what each bit of a code adds to its template. `link` is the entry for a subtable, but for its index. */
  function fillTable(
    table: number,
    indexBits: number,
    step: number,
    invalid: number,
    link: number,
    shift: number,
  ): void {
    const { words } = memory;
    words[table] = invalid + step;
    let subtable = 0;
    let lastPrefix = -1;
    const subtableEntries = 1 << (MAX_CODE_BITS - indexBits);
    for (let length = 1; length <= MAX_CODE_BITS; length++) {
      if (length <= indexBits) words.copyWithin(table + (1 << (length - 1)), table, table + (1 << (length - 1)));
      for (let at = ROWS + length * ROW_WORDS, end = at + words[SIZES + length]; at < end; at++) {
        const code = words[at] >> ROW_CODE_SHIFT;
        const entry = (words[(TEMPLATES >> 2) + (words[at] & ROW_SYMBOL_MASK)] + length * step) | 0;
        if (length <= indexBits) {
          words[table + code] = entry;
          continue;
        }
        // Codes that share their first bits follow one another.
        const prefix = code & ((1 << indexBits) - 1);
        if (prefix !== lastPrefix) subtable = lastPrefix < 0 ? 1 << indexBits : subtable + subtableEntries;
        lastPrefix = prefix;
        words[table + prefix] = link | (subtable << shift);
        for (let index = code >> indexBits; index < subtableEntries; index += 1 << (length - indexBits)) {
          words[table + subtable + index] = entry;
        }
      }
    }
  }

  /** Puts each length's extra bits into its entries, where they fit the index. */
  function closeLengths(): void {
    const { words } = memory;
    for (let length = 1; length <= LITERAL_INDEX_BITS; length++) {
      for (let at = ROWS + length * ROW_WORDS, end = at + words[SIZES + length]; at < end; at++) {
        const code = words[at] >> ROW_CODE_SHIFT;
        const open = words[code];
        const extraBits = (open >> OPEN_BITS_SHIFT) & OPEN_BITS_MASK;
        if ((open & ENTRY_KIND_MASK) !== KIND_OPEN_LENGTH || length + extraBits > LITERAL_INDEX_BITS) continue;
        const least = ENTRY_MATCH | (open & (ENTRY_LENGTH_MASK << ENTRY_LENGTH_SHIFT)) | (length + extraBits);
        for (let index = code; index < LITERAL_ENTRIES; index += 1 << length) {
          words[index] = least + (((index >> length) & ((1 << extraBits) - 1)) << ENTRY_LENGTH_SHIFT);
        }
      }
    }
  }

  // What follows a literal is at a lower index, so going downwards finds it still unpaired.
  function pairUp(): void {
    const { words } = memory;
    for (let index = LITERAL_ENTRIES - 1; index >= 0; index--) {
      const first = words[index];
      const second = words[index >> first];
      const bits = (first + second) & ENTRY_BITS_MASK;
      if (first >>> ENTRY_COUNT_SHIFT === 0 || (second & ENTRY_RARE) !== 0 || bits > LITERAL_INDEX_BITS) continue;
      words[index] =
        first +
        (second & ~ENTRY_FIRST_LITERAL) +
        ((second & ENTRY_FIRST_LITERAL) << (ENTRY_LENGTH_SHIFT - ENTRY_LITERAL_SHIFT));
    }
  }

  return (isLarge: number): void => {
    listCodes(LITERAL_SYMBOLS, ALL_SYMBOLS);
    fillTable(
      DISTANCE_TABLE >> 2,
      DISTANCE_INDEX_BITS,
      DISTANCE_BIT_STEP,
      DISTANCE_RARE,
      DISTANCE_RARE,
      DISTANCE_LEAST_SHIFT,
    );
    listCodes(0, LITERAL_SYMBOLS);
    fillTable(
      LITERAL_TABLE >> 2,
      LITERAL_INDEX_BITS,
      1,
      ENTRY_RARE | KIND_INVALID,
      ENTRY_RARE | KIND_SUBTABLE,
      SUBTABLE_SHIFT,
    );
    if (isLarge === 0) return;
    closeLengths();
    pairUp();
  };
}
