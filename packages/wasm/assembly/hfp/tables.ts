// Where the WebAssembly kernels keep their tables, within KERNEL_TABLES. Each NAME is NAME_BYTES long.
import { BYTE_VALUES, MAX_CODE_BITS, MAX_SEQUENCES, MAX_STREAMS } from "../../../core/src/hfp/constants";

/** Entries of 2, 4 or 8 bytes, indexed by the next 11 bits of a stream. At address 0, it needs no offset. */
export const DECODE_TABLE: usize = 0;
export const DECODE_TABLE_BYTES: usize = 8 << MAX_CODE_BITS;
/** Each symbol's code length, a byte each. */
export const SYMBOL_LENGTHS: usize = DECODE_TABLE + DECODE_TABLE_BYTES;
export const SYMBOL_LENGTHS_BYTES: usize = BYTE_VALUES;
/** Holds 2 ** 63. As a constant, V8 would keep it in a register, which the decoding loops cannot spare. */
export const TOP_BIT: usize = SYMBOL_LENGTHS + SYMBOL_LENGTHS_BYTES;
/** The rest fills a cache line. */
export const TOP_BIT_BYTES: usize = 64;
/** Two areas for the partial tables that a decode table is built from. */
export const PARTIAL_TABLES: usize = TOP_BIT + TOP_BIT_BYTES;
export const PARTIAL_AREA_BYTES: usize = DECODE_TABLE_BYTES;
export const PARTIAL_TABLES_BYTES: usize = 2 * PARTIAL_AREA_BYTES;

/**
 * Entries that the single-symbol loop has looked up, in a row for each stream. It lies over PARTIAL_TABLES on purpose:
 * those are dead once a table is built, and this is dead between calls, so sharing spares the cache.
 */
export const LOOKED_UP: usize = PARTIAL_TABLES;
export const LOOKED_UP_ENTRIES: usize = 640;
/** A spare cache line keeps the rows from competing for the same sets of the cache. */
export const LOOKED_UP_ROW_BYTES: usize = 2 * LOOKED_UP_ENTRIES + 64;
export const LOOKED_UP_BYTES: usize = LOOKED_UP_ROW_BYTES * MAX_STREAMS;

/** A u64 for each symbol, with its code and length. */
export const PACK_TABLE: usize = PARTIAL_TABLES + PARTIAL_TABLES_BYTES;
export const PACK_TABLE_BYTES: usize = 8 * BYTE_VALUES;
/** What the pair table is made from. A word for each symbol: its code above its length, and two to that power. */
export const SHORT_ENTRIES: usize = PACK_TABLE + PACK_TABLE_BYTES;
export const SHORT_ENTRIES_BYTES: usize = 4 * BYTE_VALUES;
export const CODE_SCALES: usize = SHORT_ENTRIES + SHORT_ENTRIES_BYTES;
export const CODE_SCALES_BYTES: usize = 4 * BYTE_VALUES;
/** As SHORT_ENTRIES, for each pair of symbols. */
export const PAIR_TABLE: usize = CODE_SCALES + CODE_SCALES_BYTES;
export const PAIR_TABLE_BYTES: usize = 4 * BYTE_VALUES * BYTE_VALUES;

/** Four tables with a word for each byte value. They are zero between calls. */
export const COUNTERS: usize = PAIR_TABLE + PAIR_TABLE_BYTES;
export const COUNTERS_BYTES: usize = 4 * 4 * BYTE_VALUES;
/** A u16 for each byte value, and then the same for each quarter of PAIR_COUNTERS as it was last summed. */
export const PAIR_SUMS: usize = COUNTERS + COUNTERS_BYTES;
export const PAIR_SUMS_BYTES: usize = 5 * 2 * BYTE_VALUES;
/** A u16 for each pair of bytes. Like PAIR_SUMS, it lasts from call to call. */
export const PAIR_COUNTERS: usize = PAIR_SUMS + PAIR_SUMS_BYTES;
export const PAIR_COUNTERS_BYTES: usize = 2 * BYTE_VALUES * BYTE_VALUES;

/** A word for each sequence of the batch that is being decoded. */
export const DISTANCES: usize = PAIR_COUNTERS + PAIR_COUNTERS_BYTES;
export const DISTANCES_BYTES: usize = 4 * MAX_SEQUENCES;
