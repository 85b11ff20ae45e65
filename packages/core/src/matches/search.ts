// The match search finds stretches of the input that repeat earlier ones. It knows no format: it hands each match, as a
// start, a length and a distance, to a `MatchSink` of the format's own.
//
// To find earlier places with the same bytes, it hashes the few bytes at each position. MATCH_HEADS holds the last
// position for each hash, and MATCH_LINKS leads from each position to the one before it with the same hash:
//
//   input      the cat, the hat, the hall        heads[hash("the ")] = 18
//              0        9        18              links[18] = 9, links[9] = 0
//
// The fast search takes the head if it matches. The chain search follows the links for the best match, and then looks
// whether a better one starts a byte or two later. Both first try the distances of the last matches, since tables and
// records repeat at a steady distance. Each backend has both searches, and they must agree step for step.
import { type Memory, wordsOf } from "../memory.js";
import { MATCH_HEADS, SETTINGS, SETTINGS_BYTES } from "./regions.js";

/** What a format allows. */
export interface MatchLimits {
  /** Every distance is below this power of two. */
  readonly windowBytes: number;
  readonly maxMatchBytes: number;
}

/** How hard a level looks. */
export interface SearchEffort {
  /** The hash table has 2 ** this many heads. More of them collide less, but miss the cache more. */
  readonly hashBits: number;
  /** How many bytes are hashed, from 4 to 8. More give shorter chains of better candidates, but hide short matches. */
  readonly hashBytes: number;
  /** How many candidates of a chain are tried. 0 chooses the fast search. */
  readonly depth: number;
  /** How many bytes further on a better match is looked for before one is taken. */
  readonly lazySteps: number;
  /** A match of this length is good enough to end the looking. */
  readonly niceBytes: number;
}

/** Takes the matches in order. Each format has one, in each backend, that writes them as its own tokens. */
export interface MatchSink {
  /** Adds the literals from `anchor` up to `match`, and the match there. */
  add(anchor: number, match: number, matchBytes: number, distance: number): void;
  /** Ends the search after the match that was just added. */
  isFull(): boolean;
}

/** Forgets all earlier input, and sets up the search for the `size` bytes at `start`. */
export function startSearch(
  memory: Memory,
  { windowBytes, maxMatchBytes }: MatchLimits,
  effort: SearchEffort,
  start: number,
  size: number,
): void {
  const { hashBytes, depth, lazySteps, niceBytes } = effort;
  // A small input gets a small table, which is quicker to clear.
  const hashBits = Math.min(effort.hashBits, 33 - Math.clz32(size));
  memory.bytes.fill(0, MATCH_HEADS, MATCH_HEADS + (4 << hashBits));
  const settings = wordsOf(memory, SETTINGS, SETTINGS_BYTES);
  [windowBytes, maxMatchBytes, hashBits, hashBytes, depth, lazySteps, niceBytes, start].forEach((value, field) => {
    settings[field] = value;
  });
}
