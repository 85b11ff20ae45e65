// The choices of the match search that are the same at every level. No format depends on them, but every backend
// must follow them to give the same bytes. The AssemblyScript imports this file.

/** Odd numbers with well-mixed bits: three of XXH32's primes. */
export const HASH_FIRST_FACTOR = -1640531535;
export const HASH_SECOND_FACTOR = -2048144777;
export const HASH_THIRD_FACTOR = -1028477379;
/** The fast search's entries have an address in so many bits. Above it are the hash's bits from TAG_SHIFT up. */
export const POSITION_BITS = 25;
export const TAG_SHIFT = 9;
/** No search starts this close to the end. */
export const SEARCH_MARGIN_BYTES = 8;
/** After 2 ** this many bytes without a match, the search steps two bytes at a time, then three, and so on. */
export const FAST_SKIP_BITS = 6;
export const BUCKET_SKIP_BITS = 7;
/**
 * The fast search hashes only where it looks, so its steps start again from one byte after so many bytes. They are then
 * never longer than that first run of positions, and two copies of some noise have a position in common.
 */
export const FAST_SKIP_PERIOD_BYTES = 1 << (2 * FAST_SKIP_BITS);
/**
 * The fast search scores a point for each match at the distance of the one before, and loses so many for any other. Above
 * the second number it takes the input for a list. Records of several fields, as in a spreadsheet, seldom get there.
 */
export const LIST_PENALTY = 2;
export const LIST_SCORE = 24;

export const SHORTEST_MATCH_BYTES = 3;
/** Candidates are first compared this far, which is one vector. */
export const GLANCE_BYTES = 16;
/** The recent distances before any match has been found. They suit runs and 32-bit numbers. */
export const FIRST_LAST_DISTANCE = 1;
export const FIRST_OLDER_DISTANCE = 4;

// The lazy search rates a match in quarters of a bit: so much for each byte, less its distance's bits and a price.
export const WORTH_PER_BYTE = 20;
export const WORTH_PER_BIT = 4;
export const NEW_DISTANCE_PRICE = 28;
export const RECENT_DISTANCE_PRICE = 12;
/** What each literal costs that is spent waiting for a better match. */
export const WAITING_PRICE = 4;
/** Longer matches are rated as this long, and then told apart by their lengths. */
export const MAX_RATED_BYTES = 4096;

/** The optimal search ends a segment where all ways meet, once it is this long. */
export const MIN_SEGMENT_BYTES = 1024;
/** It does not search at a position if the next can already be reached for at most this much more. */
export const UNPROMISING_PRICE = 8;

/** The run strategy hashes one word, and finds no shorter match. */
export const CHAINED_BYTES = 4;
/** It takes a distance for the period once that has held so many times. A multiple of the true one seldom does. */
export const RUN_PERIODS = 8;
/** A long distance need only hold for so many bytes. */
export const RUN_PROOF_BYTES = 1024;
/** It spends a literal to reach a match that is no longer, but so many times nearer. */
export const MUCH_NEARER_FACTOR = 8;
