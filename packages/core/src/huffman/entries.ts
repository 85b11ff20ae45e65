// The two kinds of word in which core hands Huffman codes to kernels. The AssemblyScript imports this file.
//
//   bit          31  16 | 15                 8 | 7    0
//   code book      code |        length        |  byte       one for each byte that has a code
//   code entry     code | number of extra bits | length      found by its symbol
//
// A code has its first bit lowest. A shift count only uses its low bits, so shifting by a code entry shifts by its length.

/** The code's place in both kinds. */
export const CODE_SHIFT = 16;

export const BOOK_LENGTH_SHIFT = 8;
export const BOOK_LENGTH_MASK = 255;
export const BOOK_SYMBOL_MASK = 255;
// For loading one field of a code book's word by itself.
export const BOOK_LENGTH_OFFSET = BOOK_LENGTH_SHIFT >> 3;
export const BOOK_CODE_OFFSET = CODE_SHIFT >> 3;

export const CODE_EXTRA_BITS_SHIFT = 8;
export const CODE_EXTRA_BITS_MASK = 255;
export const CODE_LENGTH_MASK = 255;
