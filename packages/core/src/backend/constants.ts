// Numbers that core and the kernels of every backend must agree on. The AssemblyScript kernels import this file,
// so it holds integer constants only, without type annotations.

export const MAX_BLOCK_BYTES = 1 << 22;
export const MAX_CODE_BITS = 11;

// What is done to each element before it is split into byte planes.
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
export const MAX_SEQUENCES = 1 << 16;

// Offset code 0 repeats the last distance and 1 the one before it. Any other holds the low three bits of
// `distance + DISTANCE_BIAS` and, above them, one more than the number of offset bits that follow.
export const DISTANCE_BIAS = 7;
export const FIRST_DISTANCE_CODE = 8;
export const LAST_DISTANCE_CODE = 167;
export const INITIAL_LAST_DISTANCE = 1;
export const INITIAL_OLDER_DISTANCE = 4;

/** `estimateBits` works in units of 2 ** -9 bit, so that 256 KiB of noise still fit an int32. */
export const COST_FRACTION_BITS = 9;

// The match search. A head or link is the address of an earlier position with the same hash, or 0.
export const HASH_FIRST_FACTOR = -1640531535;
export const HASH_SECOND_FACTOR = -2048144777;
/** No search starts this close to a block's end, so that hashing stays inside the block. */
export const SEARCH_MARGIN_BYTES = 8;
/** After 2 ** this many bytes without a match, the search steps two bytes at a time, then three, and so on. */
export const FAST_SKIP_BITS = 6;
export const CHAIN_SKIP_BITS = 8;
/** Of a long match, only this many last positions join the chains. */
export const MAX_CHAINED_BYTES = 256;
// A match's worth, in rough bits: so much for each byte, less the bits of its distance and this price.
export const WORTH_PER_BYTE = 4;
export const NEW_DISTANCE_PRICE = 3;
/** What each literal costs that is spent waiting for a better match. */
export const WAITING_PRICE = 2;
/**
 * A candidate that only shares its hash counts as this many more tries. Data with few repeats has chains of little
 * else, and each step along them misses the cache.
 */
export const COLLISION_TRIES = 4;
