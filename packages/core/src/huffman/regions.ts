// The regions that the kernels for counting and packing bytes use, at the same addresses in any workspace that has them.
// Each region NAME is NAME_BYTES long. The AssemblyScript imports this file.

export const BYTE_VALUES = 256;
/** The longest code that those kernels take. */
export const MAX_PACKED_CODE_BITS = 11;

/**
 * Each backend lays out its own tables here, and a test checks that they fit. It comes first because address 0 is the
 * fastest to index.
 */
export const KERNEL_TABLES = 0;
export const KERNEL_TABLES_BYTES = 768 << 10;
/** The tables for counting and packing start here. A format's decoding tables may come before. */
export const BYTE_KERNEL_TABLES = 64 << 10;

/** A word for each coded byte, as entries.ts draws it. */
export const CODE_BOOK = KERNEL_TABLES + KERNEL_TABLES_BYTES;
export const CODE_BOOK_BYTES = 4 * BYTE_VALUES;
