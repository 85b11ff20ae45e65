import {
  MAX_CHAIN_HASH_BITS,
  STRATEGY_FAST,
  STRATEGY_LAZY,
  STRATEGY_OPTIMAL,
  STRATEGY_RUNS,
} from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";
import { DEFAULT_DEFLATE_LEVEL } from "../facts.js";

export interface DeflateEffort extends SearchEffort {
  /** Whether `fittedEffort` may take its place. */
  readonly isFitted?: boolean;
}

/** Levels 1 to 9. Level 0 stores, and level 10 builds on 9. Those with `maxLinks` turn to the run strategy where the data calls for it. */
const EFFORTS: readonly DeflateEffort[] = [
  { strategy: STRATEGY_FAST, hashBits: 15, hashBytes: [5], lazySteps: 0, niceBytes: 0 },
  { strategy: STRATEGY_FAST, hashBits: 14, hashBytes: [4, 8], lazySteps: 0, niceBytes: 0 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [5], lazySteps: 1, niceBytes: 16 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 12], lazySteps: 1, niceBytes: 32 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 12], lazySteps: 2, niceBytes: 64 },
  {
    strategy: STRATEGY_LAZY,
    hashBits: 13,
    hashBytes: [4, 8, 24],
    lazySteps: 2,
    niceBytes: 64,
    maxLinks: 5,
    isFitted: true,
  },
  { strategy: STRATEGY_LAZY, hashBits: 14, hashBytes: [4, 6, 10, 24], lazySteps: 2, niceBytes: 128, maxLinks: 24 },
  { strategy: STRATEGY_OPTIMAL, hashBits: 13, hashBytes: [4, 8, 24], lazySteps: 0, niceBytes: 48, maxLinks: 128 },
  { strategy: STRATEGY_OPTIMAL, hashBits: 13, hashBytes: [3, 6, 20], lazySteps: 0, niceBytes: 128, maxLinks: 512 },
];

/** Little input has too few repeats to crowd a bucket, so the levels of the lazy strategy need only one table for it. */
const SMALL_INPUT_BYTES = 4096;
const SMALL_INPUT_EFFORT: SearchEffort = {
  strategy: STRATEGY_LAZY,
  hashBits: 13,
  hashBytes: [4],
  lazySteps: 1,
  niceBytes: 16,
};

/** `size` counts the window too. */
export function effortAt(level: number, size: number): DeflateEffort {
  const effort = EFFORTS[level - 1];
  return size <= SMALL_INPUT_BYTES && effort.strategy === STRATEGY_LAZY && level < 7 ? SMALL_INPUT_EFFORT : effort;
}

export function runEffortOf({ maxLinks }: SearchEffort): SearchEffort {
  return { ...SMALL_INPUT_EFFORT, strategy: STRATEGY_RUNS, hashBits: MAX_CHAIN_HASH_BITS, maxLinks };
}

/** Something that the default level turns to once a slice has shown what it holds. */
function fitted(changes: Partial<SearchEffort>): DeflateEffort {
  return { ...EFFORTS[DEFAULT_DEFLATE_LEVEL - 1], ...changes };
}

/** Prose has few long matches, and so no use for the table of the longest hash. */
const PROSE_EFFORT: DeflateEffort = /* @__PURE__ */ fitted({ hashBytes: [4, 8] });
/** With hardly any matches, the search strides through the input. More short ones would only hold it up. */
const SOUND_EFFORT: DeflateEffort = /* @__PURE__ */ fitted({ hashBytes: [4] });
/** In programs, one larger table finds as much as two. Their literals are dear, so even a far match of four bytes pays. */
const PROGRAM_EFFORT: DeflateEffort = /* @__PURE__ */ fitted({ hashBits: 14, hashBytes: [4], newDistancePrice: 16 });
/** Among pixels, most matches have three bytes, and there are too few longer ones for them to crowd out. */
const PIXEL_EFFORT: DeflateEffort = /* @__PURE__ */ fitted({ hashBits: 14, hashBytes: [3], newDistancePrice: 0 });
/** Records have long matches of a few kinds, which two tables find as well as three. */
const RECORD_EFFORT: DeflateEffort = /* @__PURE__ */ fitted({ hashBytes: [6, 16] });

/**
 * The effort that suits data with these tokens. A match is two tokens, and its two codes take `matchBits`. The bounds lie
 * between what was measured on the corpus and on arrays:
 *
 *                        records     markup, logs   prose    programs   pixels     sound
 *   bytes to a token     4 to 12     4 or more      under 4 for all of these
 *   tokens to a match                               2 to 4   4 to 7     20 to 30   over 100
 *   bits of a match      3 to 5      7 to 9
 */
export function fittedEffort(bytes: number, tokens: number, matches: number, matchBits: number): DeflateEffort {
  if (bytes >= 4 * tokens && matchBits < 5.5) return RECORD_EFFORT;
  if (bytes >= 4 * tokens) return EFFORTS[DEFAULT_DEFLATE_LEVEL - 1];
  if (tokens < 4.25 * matches) return PROSE_EFFORT;
  if (tokens < 10 * matches) return PROGRAM_EFFORT;
  return tokens < 64 * matches ? PIXEL_EFFORT : SOUND_EFFORT;
}
