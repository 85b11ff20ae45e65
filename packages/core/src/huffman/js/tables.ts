// Where the kernels that count and pack bytes keep their tables, as word indexes. Each NAME is NAME_WORDS long.
import { BYTE_KERNEL_TABLES, BYTE_VALUES } from "../regions.js";

/** Each symbol's code above a 5-bit length. */
export const PACK_TABLE = BYTE_KERNEL_TABLES >> 2;
export const PACK_TABLE_WORDS = BYTE_VALUES;
/** Four tables with a counter for each byte value. */
export const COUNTERS = PACK_TABLE + PACK_TABLE_WORDS;
export const COUNTERS_WORDS = 4 * BYTE_VALUES;
/** As PACK_TABLE, for each pair of symbols. */
export const PAIR_TABLE = COUNTERS + COUNTERS_WORDS;
export const PAIR_TABLE_WORDS = BYTE_VALUES * BYTE_VALUES;
