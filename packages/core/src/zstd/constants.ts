// The numbers of the Zstandard format (RFC 8878) that kernels need. The AssemblyScript imports this file.

/** Neither a block nor what it decodes to is larger. */
export const MAX_BLOCK_BYTES = 1 << 17;
export const MIN_MATCH_BYTES = 3;
/** As many of the shortest matches as a block holds. */
export const MAX_SEQUENCES = 43690;

export const MAX_LITERAL_CODE_BITS = 11;
/** Many literals are coded as this many streams, and few as one. */
export const LITERAL_STREAMS = 4;

// A sequence has three fields, each with an alphabet of its own. A block describes their tables in this order.
export const RUN_FIELD = 0;
export const OFFSET_FIELD = 1;
export const LENGTH_FIELD = 2;
export const FIELDS = 3;
/** No field has more symbols, and no table more states. */
export const MAX_FIELD_SYMBOLS = 64;
export const MAX_STATES = 512;

/** Offsets up to this stand for recent distances. A higher one is its distance and so much more. */
export const RECENT_DISTANCES = 3;

/** XXH64 takes its input in stripes of this size, with a word of 8 bytes for each of four lanes. */
export const STRIPE_BYTES = 32;
