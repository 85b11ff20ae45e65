import type { MatchLimits, SearchEffort } from "../../matches/search.js";
import { MAX_BLOCK_BYTES } from "../constants.js";

/** The size of a plain or planes block: with its encoding, it fits a level 2 cache. */
export const DIRECT_BLOCK_BYTES = 1 << 18;

export const MAX_LEVEL = 9;

/** A match may reach across a whole block, and be as long. */
export const MATCH_LIMITS: MatchLimits = { windowBytes: MAX_BLOCK_BYTES, maxMatchBytes: MAX_BLOCK_BYTES };

interface RepeatsLevel extends SearchEffort {
  /** The size of a repeats block, and so how far back its matches can reach. */
  readonly blockBytes: number;
}

/** Levels 2 to 9. */
const REPEATS_LEVELS: readonly RepeatsLevel[] = [
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 6, depth: 0, lazySteps: 0, niceBytes: 0 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 6, depth: 2, lazySteps: 0, niceBytes: 16 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 5, depth: 2, lazySteps: 1, niceBytes: 16 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 5, depth: 4, lazySteps: 1, niceBytes: 32 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 5, depth: 6, lazySteps: 1, niceBytes: 48 },
  { blockBytes: 1 << 21, hashBits: 17, hashBytes: 5, depth: 12, lazySteps: 2, niceBytes: 64 },
  { blockBytes: 1 << 22, hashBits: 18, hashBytes: 5, depth: 20, lazySteps: 2, niceBytes: 128 },
  { blockBytes: 1 << 22, hashBits: 18, hashBytes: 5, depth: 40, lazySteps: 2, niceBytes: 256 },
];

export function repeatsLevel(level: number): RepeatsLevel {
  return REPEATS_LEVELS[level - 2];
}

/** How much input a level codes at once. Each such slice is coded without regard to any other. */
export function sliceBytesAt(level: number): number {
  return level === 1 ? DIRECT_BLOCK_BYTES : repeatsLevel(level).blockBytes;
}
