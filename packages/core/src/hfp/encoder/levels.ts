import { STRATEGY_FAST, STRATEGY_LAZY, STRATEGY_OPTIMAL } from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";

/** The size of a plain, planes or array block: with its encoding, it fits a level 2 cache. */
export const DIRECT_BLOCK_BYTES = 1 << 18;

export const MAX_LEVEL = 9;

interface RepeatsLevel extends SearchEffort {
  /** The size of a repeats block, and so how far back its matches can reach. */
  readonly blockBytes: number;
}

/**
 * Levels 2 to 9. None should give more than a lower one, which rules out a second lazy step: it loses a tenth on some
 * tables of records. Level 8 is not optimal, since that would be slower on prose than zlib's level 8.
 */
const REPEATS_LEVELS: readonly RepeatsLevel[] = [
  { blockBytes: 1 << 20, strategy: STRATEGY_FAST, hashBits: 15, hashBytes: [6], lazySteps: 0, niceBytes: 0 },
  { blockBytes: 1 << 21, strategy: STRATEGY_FAST, hashBits: 17, hashBytes: [5, 8], lazySteps: 0, niceBytes: 0 },
  { blockBytes: 1 << 21, strategy: STRATEGY_LAZY, hashBits: 16, hashBytes: [6], lazySteps: 1, niceBytes: 16 },
  { blockBytes: 1 << 21, strategy: STRATEGY_LAZY, hashBits: 16, hashBytes: [6, 12], lazySteps: 1, niceBytes: 16 },
  { blockBytes: 1 << 21, strategy: STRATEGY_LAZY, hashBits: 16, hashBytes: [5, 10], lazySteps: 1, niceBytes: 32 },
  { blockBytes: 1 << 22, strategy: STRATEGY_LAZY, hashBits: 17, hashBytes: [5, 10, 24], lazySteps: 1, niceBytes: 64 },
  {
    blockBytes: 1 << 22,
    strategy: STRATEGY_LAZY,
    hashBits: 17,
    hashBytes: [5, 8, 11, 24],
    lazySteps: 1,
    niceBytes: 256,
  },
  {
    blockBytes: 1 << 22,
    strategy: STRATEGY_OPTIMAL,
    hashBits: 18,
    hashBytes: [4, 6, 10, 24],
    lazySteps: 0,
    niceBytes: 256,
  },
];

export function repeatsLevel(level: number): RepeatsLevel {
  return REPEATS_LEVELS[level - 2];
}

/**
 * The search for a whole block. Level 4 is the command's default, and must be quick on anything. Its lazy search makes
 * text 5% smaller than level 3 does, but programs and databases only 1%, and takes twice as long.
 */
export function blockSearch(level: number, isMostlyText: () => boolean): SearchEffort {
  return repeatsLevel(level === 4 && !isMostlyText() ? 3 : level);
}

/** How much input a level codes at once. Each such slice is coded without regard to any other. */
export function sliceBytesAt(level: number): number {
  return level === 1 ? DIRECT_BLOCK_BYTES : repeatsLevel(level).blockBytes;
}
