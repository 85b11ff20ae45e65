import { STRATEGY_FAST, STRATEGY_LAZY, STRATEGY_OPTIMAL } from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";

export const MAX_DEFLATE_LEVEL = 9;
export const DEFAULT_DEFLATE_LEVEL = 6;

export interface DeflateEffort extends SearchEffort {
  /** How many of the tables are kept for the rest of a slice that turns out to have few long matches. */
  readonly plainTables?: number;
}

/** Levels 1 to 9. Level 0 stores. */
const EFFORTS: readonly DeflateEffort[] = [
  { strategy: STRATEGY_FAST, hashBits: 15, hashBytes: [5], lazySteps: 0, niceBytes: 0 },
  { strategy: STRATEGY_FAST, hashBits: 14, hashBytes: [4, 8], lazySteps: 0, niceBytes: 0 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [5], lazySteps: 1, niceBytes: 16 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 12], lazySteps: 1, niceBytes: 32 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 12], lazySteps: 2, niceBytes: 64 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 8, 24], lazySteps: 2, niceBytes: 64, plainTables: 2 },
  { strategy: STRATEGY_LAZY, hashBits: 14, hashBytes: [4, 6, 10, 24], lazySteps: 2, niceBytes: 128 },
  { strategy: STRATEGY_OPTIMAL, hashBits: 13, hashBytes: [4, 8, 24], lazySteps: 0, niceBytes: 48 },
  { strategy: STRATEGY_OPTIMAL, hashBits: 13, hashBytes: [3, 6, 20], lazySteps: 0, niceBytes: 128 },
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
