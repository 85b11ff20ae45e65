// Where the kernels that count and pack bytes keep their tables, within KERNEL_TABLES. Each NAME is NAME_BYTES long.
import { BYTE_KERNEL_TABLES, BYTE_VALUES } from "../../../core/src/huffman/regions";

/** A u64 for each symbol, with its code and length. */
export const PACK_TABLE: usize = BYTE_KERNEL_TABLES;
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
