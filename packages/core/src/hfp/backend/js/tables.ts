// Where the decoding kernels keep their tables, as word indexes into KERNEL_TABLES. Each NAME is NAME_WORDS long.
import { BYTE_VALUES } from "../../../huffman/regions.js";

/** Indexed by the next 12 bits of a stream: as many as lets one 32-bit load serve two look-ups. */
export const DECODE_TABLE = 0;
export const DECODE_INDEX_BITS = 12;
export const DECODE_TABLE_WORDS = 1 << DECODE_INDEX_BITS;
export const DECODE_INDEX_MASK = DECODE_TABLE_WORDS - 1;

// One 32-bit store writes all the symbols of an entry, and the output then moves on by the count.
//
//   bit   31 30 | 29     22 | 21     14 | 13      6 | 5         0
//         count |   third   |  second   |   first   | bits taken
export const ENTRY_BITS_MASK = 63;
export const ENTRY_SYMBOLS_SHIFT = 6;
export const ENTRY_SYMBOL_BITS = 8;
export const ENTRY_SYMBOL_MASK = 255;
export const ENTRY_COUNT_SHIFT = 30;

/** Each symbol's code length, for decoding one symbol at a time. */
export const SYMBOL_LENGTHS = DECODE_TABLE + DECODE_TABLE_WORDS;
export const SYMBOL_LENGTHS_WORDS = BYTE_VALUES;

/**
 * The entries made so far that can take another symbol, and their codes. They are the empty string, each symbol, and
 * the pairs, of which no more fit the index than the table has entries. One more slot takes what is not kept.
 */
export const OPEN_ENTRIES = SYMBOL_LENGTHS + SYMBOL_LENGTHS_WORDS;
export const OPEN_ENTRIES_WORDS = 1 + BYTE_VALUES + DECODE_TABLE_WORDS + 1;
export const OPEN_CODES = OPEN_ENTRIES + OPEN_ENTRIES_WORDS;
export const OPEN_CODES_WORDS = OPEN_ENTRIES_WORDS;

/** The two symbols for each pair of indexes of a wavelet group, if it has up to 32 symbols. */
export const SYMBOL_PAIRS = OPEN_CODES + OPEN_CODES_WORDS;
export const SYMBOL_PAIRS_WORDS = 32 * 32;
/** Six tables that decode-wavelet.ts builds once, each for four bits of a fork. */
export const MERGE_MASKS = SYMBOL_PAIRS + SYMBOL_PAIRS_WORDS;
export const MERGE_MASKS_WORDS = 6 * 16;
