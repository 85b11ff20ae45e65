// Where the decoding kernels keep their tables, on either side of those in huffman/tables.ts.
// Each NAME is NAME_BYTES long.
import { MAX_CODE_BITS, MAX_GROUP_INDEX_BITS, MAX_SEQUENCES, MAX_STREAMS } from "../../../core/src/hfp/constants";
import { BYTE_VALUES } from "../../../core/src/huffman/regions";
import { PAIR_COUNTERS, PAIR_COUNTERS_BYTES } from "../huffman/tables";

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

/** A word for each sequence of the batch that is being decoded. */
export const DISTANCES: usize = PAIR_COUNTERS + PAIR_COUNTERS_BYTES;
export const DISTANCES_BYTES: usize = 4 * MAX_SEQUENCES;

// The wavelet kernels build these once. Each has a vector for every value of eight bits.
export const MERGE_LOW: usize = DISTANCES + DISTANCES_BYTES;
export const MERGE_LOW_BYTES: usize = 16 * BYTE_VALUES;
export const MERGE_HIGH: usize = MERGE_LOW + MERGE_LOW_BYTES;
export const MERGE_HIGH_BYTES: usize = 16 * BYTE_VALUES;
export const SPLIT_TABLE: usize = MERGE_HIGH + MERGE_HIGH_BYTES;
export const SPLIT_TABLE_BYTES: usize = 16 * BYTE_VALUES;
/** For each size of index, the swizzle and the factors that unpack a group. */
export const GROUP_VECTORS: usize = SPLIT_TABLE + SPLIT_TABLE_BYTES;
export const GROUP_VECTORS_BYTES: usize = 32 * (MAX_GROUP_INDEX_BITS + 1);
/** The four vectors that pack a group. */
export const PACK_VECTORS: usize = GROUP_VECTORS + GROUP_VECTORS_BYTES;
export const PACK_VECTORS_BYTES: usize = 64;

/** Three words and a spare one for each offset code, which are built once. */
export const OFFSET_CODE_TABLE: usize = PACK_VECTORS + PACK_VECTORS_BYTES;
export const OFFSET_CODE_TABLE_BYTES: usize = 16 * BYTE_VALUES;

/** The sums of the checksum that is under way, and three vectors of its factors. */
export const HASH_STATE: usize = OFFSET_CODE_TABLE + OFFSET_CODE_TABLE_BYTES;
export const HASH_STATE_BYTES: usize = 64;

/** The carries between two planes, for a run of elements that stays in the level 1 cache. */
export const CARRIES: usize = HASH_STATE + HASH_STATE_BYTES;
export const CARRIES_BYTES: usize = 2048;
/** The four vectors that rotate elements and fold their signs. */
export const ROTATION_VECTORS: usize = CARRIES + CARRIES_BYTES;
export const ROTATION_VECTORS_BYTES: usize = 64;
