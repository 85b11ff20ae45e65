export const MAX_SECTION_BYTES = 1 << 17;

// A section starts with a varint: its size above one of these kinds. Size 0 means as much as is left or fits.
export const SECTION_KIND_BITS = 2;
export const SECTION_STORED = 0;
export const SECTION_RUN = 1;
export const SECTION_HUFFMAN = 2;
/** Huffman codes, under the table of the section before. */
export const SECTION_SAME_TABLE = 3;

/** A Huffman section of this size or more has four streams; a smaller one has one. */
export const FOUR_STREAMS_MIN_BYTES = 1024;
