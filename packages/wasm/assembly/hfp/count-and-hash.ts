// Counts bytes, and takes the block's checksum along if it has come as far as they start.
import { countBytes as countOnly } from "../huffman/count-bytes";
import { collectPairs, countEightPairs, startPairs, suitsPairs } from "../huffman/count-pairs";
import { hashedEnd, keepSums, keptSums, round } from "./xxh32";

export function countBytes(start: usize, size: u32, histogram: usize): void {
  if (start !== hashedEnd || !suitsPairs(start, size)) {
    countOnly(start, size, histogram);
    return;
  }
  startPairs();
  let sums = keptSums();
  for (let at = start; at < start + size; at += 16) {
    sums = inline.always(round(sums, v128.load(at)));
    inline.always(countEightPairs(at));
  }
  keepSums(sums, start + size);
  collectPairs(size, histogram);
}
