// The regions that the checksum kernels use. They have the same addresses in the workspaces for inflating and for
// deflating. Each region NAME is NAME_BYTES long. The AssemblyScript imports this file.
//
// CRC-32 is the remainder of the data, read as a polynomial, after division by a fixed one. Tables find it at a few
// cycles for each byte. But x^300 + x^155 + x^117 + x^89 + 1 is a multiple of that polynomial, and so is the same with
// every x raised to a power of two. So the data can first be divided by that, a whole lane of bytes at a time, which
// takes only XORs. Each lane is cancelled by adding it to four later ones:
//
//   folded[i] = data[i] ^ folded[i - 145] ^ folded[i - 183] ^ folded[i - 211] ^ folded[i - 300]
//
// What is left of the data is its last 300 lanes, and only those go through the tables.

export const FOLD_LANES = 300;
export const FOLD_FIRST_TAP = 145;
export const FOLD_SECOND_TAP = 183;
export const FOLD_THIRD_TAP = 211;
/** What is left after folding, with lanes of up to 16 bytes, and a lane to spare at either end. */
export const MAX_REMAINDER_BYTES = 16 * (FOLD_LANES + 2);

/** The most that one call of a checksum kernel takes. */
export const MAX_SUMMED_BYTES = 1 << 17;

/** Four tables of 256 words. Entry b of table n is the CRC of the byte b followed by n zeros. */
export const CRC_TABLES = 832 << 10;
export const CRC_TABLES_BYTES = 4 * 1024;
export const CRC_REMAINDER = CRC_TABLES + CRC_TABLES_BYTES;
export const CRC_REMAINDER_BYTES = MAX_REMAINDER_BYTES;
/** The folded lanes, with zeros on either side. */
export const CRC_FOLDED = CRC_REMAINDER + CRC_REMAINDER_BYTES;
export const CRC_FOLDED_BYTES = MAX_SUMMED_BYTES + 2 * MAX_REMAINDER_BYTES;

/** The largest prime below 2 ** 16. */
export const ADLER_MODULUS = 65521;
