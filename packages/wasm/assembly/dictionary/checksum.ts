// XXH32 of a message. No other kernel takes its rounds along, as in hfp/, so the lanes are plain words with no state.
import { finishHash, PRIME_1, PRIME_2, PRIME_5 } from "../xxh32";

function round(lane: u32, word: u32): u32 {
  return rotl<u32>(lane + word * PRIME_2, 13) * PRIME_1;
}

export function checksum(start: usize, size: u32, seed: u32): u32 {
  const end = start + size;
  let at = start;
  let hash = seed + PRIME_5;
  if (size >= 16) {
    let lane0 = seed + PRIME_1 + PRIME_2;
    let lane1 = seed + PRIME_2;
    let lane2 = seed;
    let lane3 = seed - PRIME_1;
    for (; at + 16 <= end; at += 16) {
      lane0 = inline.always(round(lane0, load<u32>(at)));
      lane1 = inline.always(round(lane1, load<u32>(at, 4)));
      lane2 = inline.always(round(lane2, load<u32>(at, 8)));
      lane3 = inline.always(round(lane3, load<u32>(at, 12)));
    }
    hash = rotl<u32>(lane0, 1) + rotl<u32>(lane1, 7) + rotl<u32>(lane2, 12) + rotl<u32>(lane3, 18);
  }
  return finishHash(hash + size, at, end);
}
