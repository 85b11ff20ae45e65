// Counts bytes, and meanwhile takes the block's checksum as far through its ready bytes as that time allows.
import { countBytes as countOnly, countSingly, countSixteen } from "../huffman/count-bytes";
import { collectPairs, countEightPairs, startPairs, suitsPairs } from "../huffman/count-pairs";
import { hashedEnd, keepSums, keptSums, readyEnd, round } from "./xxh32";

function twoRounds(sums: v128, at: usize): v128 {
  return inline.always(round(inline.always(round(sums, v128.load(at))), v128.load(at, 16)));
}

function countByPairs(start: usize, size: u32, histogram: usize): void {
  const limit = readyEnd;
  let hashed = hashedEnd;
  let sums = keptSums();
  startPairs();
  for (let at = start; at < start + size; at += 16) {
    inline.always(countEightPairs(at));
    if (hashed + 32 > limit) continue;
    sums = inline.always(twoRounds(sums, hashed));
    hashed += 32;
  }
  keepSums(sums, hashed);
  collectPairs(size, histogram);
}

/** Counting singly takes twice as long, which leaves time for twice as many rounds. */
function countByBytes(start: usize, size: u32, histogram: usize): void {
  const end = start + size;
  const limit = readyEnd;
  let hashed = hashedEnd;
  let sums = keptSums();
  let at = start;
  for (; at + 16 <= end && hashed + 64 <= limit; at += 16, hashed += 64) {
    inline.always(countSixteen(at));
    sums = inline.always(twoRounds(inline.always(twoRounds(sums, hashed)), hashed + 32));
  }
  keepSums(sums, hashed);
  countSingly(at, <u32>(end - at), histogram);
}

export function countBytes(start: usize, size: u32, histogram: usize): void {
  if (hashedEnd + 64 > readyEnd) countOnly(start, size, histogram);
  else if (suitsPairs(start, size)) countByPairs(start, size, histogram);
  else countByBytes(start, size, histogram);
}
