// The choices of the match search that are the same at every level. No format depends on them, but every backend
// must follow them to give the same bytes. The AssemblyScript imports this file.

/** Odd numbers with well-mixed bits: two of XXH32's primes. */
export const HASH_FIRST_FACTOR = -1640531535;
export const HASH_SECOND_FACTOR = -2048144777;
/** No search starts this close to the end, so that hashing stays inside the input. */
export const SEARCH_MARGIN_BYTES = 8;
/** After 2 ** this many bytes without a match, the search steps two bytes at a time, then three, and so on. */
export const FAST_SKIP_BITS = 6;
export const CHAIN_SKIP_BITS = 8;
/** Of a long match, only this many last positions join the chains. */
export const MAX_CHAINED_BYTES = 256;

/** The shortest match that is taken, and then only at one of the two recent distances. */
export const SHORTEST_MATCH_BYTES = 3;
/** The recent distances before any match has been found. They suit runs and 32-bit numbers. */
export const FIRST_LAST_DISTANCE = 1;
export const FIRST_OLDER_DISTANCE = 4;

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
