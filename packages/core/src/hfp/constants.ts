// The numbers of the .hfp format that kernels need. They are frozen; docs/format.md is their specification.
// The AssemblyScript kernels import this file, so it holds integer constants only, without type annotations.

export const MAX_BLOCK_BYTES = 1 << 22;
/** A payload is at most this much larger than what it decodes to. */
export const MAX_PAYLOAD_EXCESS_BYTES = 128;
export const MAX_SECTION_BYTES = 1 << 17;
export const MAX_CODE_BITS = 11;
/** A Huffman section has one bit stream or this many. */
export const MAX_STREAMS = 4;

// A wavelet section is coded a chunk at a time. format/wavelet-tree.ts says what its groups are.
export const WAVELET_CHUNK_BYTES = 1 << 14;
export const MAX_WAVELET_CODE_BITS = 16;
export const MAX_GROUP_INDEX_BITS = 6;

/** An array's record is at most four numbers of eight bytes. */
export const MAX_RECORD_BYTES = 32;

// In a planes block, what is done to each element before it is split into byte planes.
export const TRANSFORM_NONE = 0;
/** Rotate left by one bit, which moves a float's sign below its mantissa and its exponent into the top byte. */
export const TRANSFORM_ROTATE = 1;
/** The zigzag difference from the element before. */
export const TRANSFORM_DELTA = 2;
/** The zigzag difference from the element two before, for interleaved stereo. */
export const TRANSFORM_STEREO_DELTA = 3;

// A sequence is some literals and then a match. Its token holds both lengths; the highest value of each field
// means that the rest is among the extra lengths.
export const MIN_MATCH_BYTES = 3;
export const TOKEN_LITERAL_BITS = 3;
export const TOKEN_LITERAL_ESCAPE = 7;
export const TOKEN_MATCH_ESCAPE = 31;
/** An extra length of this or more is written as this byte and then the whole value in three bytes. */
export const LONG_LENGTH_MARK = 255;
/** Where that value is in the word that starts with the mark. */
export const LONG_LENGTH_SHIFT = 8;
export const LONG_LENGTH_MASK = 0xffffff;
/** A sequence has at most two extra lengths of four bytes. */
export const MAX_EXTRA_BYTES_PER_SEQUENCE = 8;
/** The most sequences in one batch. */
export const MAX_SEQUENCES = 1 << 16;

// Offset code 0 repeats the last distance and 1 the one before it. Any other holds the low three bits of
// `distance + DISTANCE_BIAS` and, above them, one more than the number of offset bits that follow.
export const OFFSET_LOW_BITS = 3;
export const OFFSET_LOW_MASK = (1 << OFFSET_LOW_BITS) - 1;
export const DISTANCE_BIAS = 7;
export const FIRST_DISTANCE_CODE = 8;
export const LAST_DISTANCE_CODE = 167;
export const MAX_OFFSET_BITS = (LAST_DISTANCE_CODE >> OFFSET_LOW_BITS) - 1;
export const INITIAL_LAST_DISTANCE = 1;
export const INITIAL_OLDER_DISTANCE = 4;
