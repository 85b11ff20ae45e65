// The numbers of DEFLATE (RFC 1951). The AssemblyScript kernels import this file, so it holds integer constants only.
//
// DEFLATE is a series of blocks. A coded block has two Huffman codes. The first is over literal bytes, the end of the
// block, and match lengths. After a length comes a distance, in the second. A length or distance symbol names a range,
// and a few extra bits pick a value in it.

/** How far back a match may reach. */
export const WINDOW_BYTES = 1 << 15;
export const MIN_MATCH_BYTES = 3;
export const MAX_MATCH_BYTES = 258;
export const MAX_CODE_BITS = 15;

export const END_OF_BLOCK = 256;
export const FIRST_LENGTH_SYMBOL = 257;
/** The symbols that mean something. The fixed codes have two more in each alphabet, which must not occur. */
export const VALID_LITERAL_SYMBOLS = 286;
export const VALID_DISTANCE_SYMBOLS = 30;

// Tables here hold both alphabets in one row: the literals and lengths, and then the distances.
export const LITERAL_SYMBOLS = 288;
export const DISTANCE_SYMBOLS = 32;
export const ALL_SYMBOLS = LITERAL_SYMBOLS + DISTANCE_SYMBOLS;
