// Where the WebAssembly kernels keep their tables, within the first KERNEL_TABLES_BYTES of the workspace.

/** 2,048 words, indexed by the next 11 bits of a stream. At address 0, an index needs no offset. */
export const DECODE_TABLE: usize = 0;
// An entry holds the bits that it uses in its low 6 bits, up to three symbols above them, and their number on top.
export const ENTRY_BITS_MASK: u32 = 63;
export const ENTRY_SYMBOLS_SHIFT: u32 = 6;
export const ENTRY_COUNT_SHIFT: u32 = 30;

/** Each symbol's code length, a byte each, for decoding one symbol at a time. */
export const SYMBOL_LENGTHS: usize = 16384;
/** While the decode table is built: where the open entries of each bit count start, and those entries. */
export const OPEN_STARTS: usize = SYMBOL_LENGTHS + 256;
export const OPEN_ENTRIES: usize = OPEN_STARTS + 256;

/** Each symbol's code and length, in 8 bytes. */
export const PACK_TABLE: usize = 65536;
/** Tables of 256 counters. */
export const COUNTERS: usize = PACK_TABLE + 8192;
/** The codes and length of each pair of symbols, in a word. */
export const PAIR_TABLE: usize = 131072;
/** A word for each sequence of a batch. Decoding never needs the pair table, so they share a place. */
export const DISTANCES: usize = PAIR_TABLE;
