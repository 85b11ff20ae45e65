/** The size of a plain or planes block: with its encoding, it fits a level 2 cache. */
export const DIRECT_BLOCK_BYTES = 1 << 18;

export const MAX_LEVEL = 9;

/** How hard a level looks for repeats. `findMatches` in `backend.ts` gives the meaning of each field. */
export interface MatchSearch {
  /** A block is the window in which repeats are found. */
  readonly blockBytes: number;
  readonly hashBits: number;
  readonly hashBytes: number;
  readonly depth: number;
  readonly lazySteps: number;
  readonly niceBytes: number;
}

/** Levels 2 to 9. */
const SEARCHES: readonly MatchSearch[] = [
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 6, depth: 0, lazySteps: 0, niceBytes: 0 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 6, depth: 2, lazySteps: 0, niceBytes: 16 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 5, depth: 2, lazySteps: 1, niceBytes: 16 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 5, depth: 4, lazySteps: 1, niceBytes: 32 },
  { blockBytes: 1 << 20, hashBits: 16, hashBytes: 5, depth: 6, lazySteps: 1, niceBytes: 48 },
  { blockBytes: 1 << 21, hashBits: 17, hashBytes: 5, depth: 12, lazySteps: 2, niceBytes: 64 },
  { blockBytes: 1 << 22, hashBits: 18, hashBytes: 5, depth: 20, lazySteps: 2, niceBytes: 128 },
  { blockBytes: 1 << 22, hashBits: 18, hashBytes: 5, depth: 40, lazySteps: 2, niceBytes: 256 },
];

export function matchSearch(level: number): MatchSearch {
  return SEARCHES[level - 2];
}

/** How much input a level codes at once. Each such slice is coded without regard to any other. */
export function sliceBytesAt(level: number): number {
  return level === 1 ? DIRECT_BLOCK_BYTES : matchSearch(level).blockBytes;
}
