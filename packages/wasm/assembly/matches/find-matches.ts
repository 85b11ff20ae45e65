import { searchChains } from "./chain-search";
import { searchFast } from "./fast-search";
import { finishBatch, startBatch } from "./sequence-writer";

export function findMatches(
  start: u32,
  end: u32,
  hashBits: u32,
  hashBytes: u32,
  depth: u32,
  lazySteps: u32,
  niceBytes: u32,
): u32 {
  const secondWord = hashBytes - 4;
  const hashShift = 32 - hashBits;
  startBatch();
  if (depth === 0) return finishBatch(searchFast(start, end, secondWord, hashShift), end);
  return finishBatch(searchChains(start, end, secondWord, hashShift, depth, lazySteps, niceBytes), end);
}
