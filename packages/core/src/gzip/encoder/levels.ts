import {
  MAX_CHAIN_HASH_BITS,
  PRICED_LENGTHS,
  STRATEGY_FAST,
  STRATEGY_LAZY,
  STRATEGY_OPTIMAL,
  STRATEGY_RUNS,
  STRATEGY_TREES,
} from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";

export interface DeflateEffort extends SearchEffort {
  /** Whether `fittedEffort` may take its place. */
  readonly isFitted?: boolean;
}

const DEFAULT_EFFORT: DeflateEffort = {
  strategy: STRATEGY_LAZY,
  hashBits: 14,
  hashBytes: [4, 12],
  lazySteps: 2,
  niceBytes: 64,
  maxLinks: 24,
  isFitted: true,
};

/** Levels 1 to 9. Level 0 stores, and level 10 builds on 9. Those with `maxLinks` turn to other efforts where the data calls for it. */
const EFFORTS: readonly DeflateEffort[] = [
  { strategy: STRATEGY_FAST, hashBits: 15, hashBytes: [5], lazySteps: 0, niceBytes: 0 },
  { strategy: STRATEGY_FAST, hashBits: 14, hashBytes: [4, 8], lazySteps: 0, niceBytes: 0 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [5], lazySteps: 1, niceBytes: 16 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 12], lazySteps: 1, niceBytes: 32 },
  { strategy: STRATEGY_LAZY, hashBits: 13, hashBytes: [4, 12], lazySteps: 2, niceBytes: 64 },
  DEFAULT_EFFORT,
  { strategy: STRATEGY_LAZY, hashBits: 14, hashBytes: [4, 6, 10, 24], lazySteps: 2, niceBytes: 128, maxLinks: 64 },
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

export function runEffortOf(maxLinks: number): SearchEffort {
  return { ...SMALL_INPUT_EFFORT, strategy: STRATEGY_RUNS, hashBits: MAX_CHAIN_HASH_BITS, maxLinks };
}

/** For data with few byte values. */
export const LONG_HASH_EFFORT: SearchEffort = {
  strategy: STRATEGY_LAZY,
  hashBits: 13,
  hashBytes: [8, 12, 32],
  lazySteps: 2,
  niceBytes: 64,
};

/** For the same at the levels of the optimal strategy, and for level 10. */
export const TREE_EFFORT: SearchEffort = {
  strategy: STRATEGY_TREES,
  hashBits: 14,
  hashBytes: [4],
  lazySteps: 0,
  niceBytes: PRICED_LENGTHS,
  maxLinks: 200,
};

/** Programs and numbers have few long matches. Their literals are dear, so even a far match of four bytes pays. */
const ONE_TABLE_EFFORT: DeflateEffort = /* @__PURE__ */ Object.assign({}, DEFAULT_EFFORT, {
  hashBytes: [4],
  newDistancePrice: 16,
});

/** The default level does without its second table where over a quarter of the bytes are literals. A match is two tokens. */
export function fittedEffort(bytes: number, tokens: number, matches: number): DeflateEffort {
  return 4 * (tokens - 2 * matches) > bytes ? ONE_TABLE_EFFORT : DEFAULT_EFFORT;
}
