// Where the WebAssembly kernels keep their tables, within the first KERNEL_TABLES_BYTES of the workspace.

/** 2,048 entries of 2, 4 or 8 bytes, indexed by the next 11 bits of a stream. At address 0, it needs no offset. */
export const DECODE_TABLE: usize = 0;
/** Each symbol's code length, a byte each. */
export const SYMBOL_LENGTHS: usize = 16384;
/** Holds 2 ** 63. As a constant, V8 would keep it in a register, which the decoding loops cannot spare. */
export const TOP_BIT: usize = SYMBOL_LENGTHS + 256;
/** Two areas for the partial tables that a decode table is built from. */
export const PARTIAL_TABLES: usize = TOP_BIT + 64;
export const PARTIAL_TABLES_BYTES: usize = 16384;
/** Entries that the single-symbol loop has looked up, for each of the four streams. */
export const LOOKED_UP: usize = PARTIAL_TABLES;
export const LOOKED_UP_BYTES: usize = 1344;

/** A u64 for each symbol, with its code and length. */
export const PACK_TABLE: usize = 65536;
/** What the pair table is made from. A word for each symbol: its code above its length, and two to that power. */
export const SHORT_ENTRIES: usize = PACK_TABLE + 2048;
export const CODE_SCALES: usize = SHORT_ENTRIES + 1024;
/** Four tables of 256 counters. */
export const COUNTERS: usize = CODE_SCALES + 1024;
/** A u16 for each byte value, and then the same for each quarter of PAIR_COUNTERS as it was last summed. */
export const PAIR_SUMS: usize = COUNTERS + 4096;
/** A u16 for each pair of bytes. */
export const PAIR_COUNTERS: usize = 393216;
/** As SHORT_ENTRIES, for each pair of symbols. */
export const PAIR_TABLE: usize = 131072;
/** A word for each sequence of a batch. Decoding never needs the pair table, so they share a place. */
export const DISTANCES: usize = PAIR_TABLE;
