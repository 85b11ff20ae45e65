// Counts bytes, and meanwhile takes the block's checksum as far through its ready bytes as that time allows.
import { countBytes as countOnly } from "../huffman/count-bytes";
import { collectPairs, countEightPairs, startPairs, suitsPairs } from "../huffman/count-pairs";
import { hashedEnd, keepSums, keptSums, readyEnd, round } from "./xxh32";

export function countBytes(start: usize, size: u32, histogram: usize): void {
  const limit = readyEnd;
  let hashed = hashedEnd;
  if (hashed + 32 > limit || !suitsPairs(start, size)) {
    countOnly(start, size, histogram);
    return;
  }
  startPairs();
  let sums = keptSums();
  for (let at = start; at < start + size; at += 16) {
    inline.always(countEightPairs(at));
    if (hashed + 32 > limit) continue;
    sums = inline.always(round(inline.always(round(sums, v128.load(hashed))), v128.load(hashed, 16)));
    hashed += 32;
  }
  keepSums(sums, hashed);
  collectPairs(size, histogram);
}
