// Where the TypeScript kernels keep their tables, as word indexes into the workspace.

/** 4,096 entries, indexed by the next 12 bits of a stream: as many as lets one 32-bit load serve two look-ups. */
export const DECODE_TABLE = 0;
export const DECODE_INDEX_BITS = 12;
export const DECODE_INDEX_MASK = (1 << DECODE_INDEX_BITS) - 1;
// An entry holds the bits that it uses in its low 6 bits, up to three symbols above them, and their number on top.
export const ENTRY_BITS_MASK = 63;
export const ENTRY_SYMBOLS_SHIFT = 6;
export const ENTRY_COUNT_SHIFT = 30;

/** Each symbol's code length, for decoding one symbol at a time. */
export const SYMBOL_LENGTHS = 4096;
/** The entries made so far that can take another symbol, and their codes. */
export const OPEN_ENTRIES = SYMBOL_LENGTHS + 256;
export const OPEN_CODES = OPEN_ENTRIES + 4608;

/** Each symbol's code above a 5-bit length. */
export const PACK_TABLE = OPEN_CODES + 4608;
/** Four tables of 256 counters. */
export const COUNTERS = PACK_TABLE + 256;
/** As PACK_TABLE, for each pair of symbols. */
export const PAIR_TABLE = COUNTERS + 1024;
