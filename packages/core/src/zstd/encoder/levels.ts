import { STRATEGY_FAST, STRATEGY_LAZY, STRATEGY_OPTIMAL } from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";

export interface Level extends SearchEffort {
  /** How far back a match may reach, and so what a decoder must keep. */
  readonly windowBytes: number;
  /** How much input is coded at once, on one thread. */
  readonly sliceBytes: number;
  /** How much of the input before a slice is indexed again for it. */
  readonly historyBytes: number;
}

const MIB = 1 << 20;

function fast(windowMib: number, hashBits: number, ...hashBytes: number[]): Level {
  const windowBytes = windowMib * MIB;
  const sizes = { windowBytes, sliceBytes: 2 * windowBytes, historyBytes: windowBytes / 8 };
  return { ...sizes, strategy: STRATEGY_FAST, hashBits, hashBytes, lazySteps: 0, niceBytes: 0 };
}

function lazy(windowMib: number, niceBytes: number, hashBits: number, ...hashBytes: number[]): Level {
  const windowBytes = windowMib * MIB;
  const sizes = { windowBytes, sliceBytes: 4 * MIB, historyBytes: windowBytes / 4 };
  return { ...sizes, strategy: STRATEGY_LAZY, hashBits, hashBytes, lazySteps: 1, niceBytes };
}

function optimal(historyMib: number, niceBytes: number, maxLinks: number, hashBytes: number): Level {
  const sizes = { windowBytes: 4 * MIB, sliceBytes: 4 * MIB, historyBytes: historyMib * MIB };
  return {
    ...sizes,
    strategy: STRATEGY_OPTIMAL,
    hashBits: 18,
    hashBytes: [hashBytes],
    lazySteps: 0,
    niceBytes,
    maxLinks,
  };
}

/** From level 1. Each gives about the size that the `zstd` command gives at that level. */
export const LEVELS: readonly Level[] = /* @__PURE__ */ (() => [
  fast(1, 14, 6),
  fast(1, 16, 6),
  fast(2, 17, 5, 8),
  fast(2, 18, 5, 8),
  lazy(2, 16, 16, 5),
  lazy(2, 16, 16, 5, 10),
  lazy(2, 32, 17, 5, 10),
  lazy(2, 32, 17, 5, 8, 16),
  lazy(4, 64, 17, 5, 10, 24),
  lazy(4, 128, 17, 5, 8, 16),
  lazy(4, 128, 17, 5, 8, 11, 24),
  lazy(4, 256, 17, 5, 7, 11, 24),
  optimal(1, 64, 8, 6),
  optimal(1, 64, 10, 6),
  optimal(1, 96, 12, 6),
  optimal(1, 96, 14, 5),
  optimal(2, 128, 16, 5),
  optimal(2, 192, 20, 4),
  { ...optimal(2, 256, 24, 4), unpromisingPrice: 0 },
])();
