// XXH32, the checksum of a block. Its four lanes, which each take every fourth word, are one vector.
//
// Each round waits for the one before, which leaves most of the processor idle. So other kernels that pass over a block
// take rounds along in their own loops, almost for free, and `checksum` only does what they have left.
import { finishHash, PRIME_1, PRIME_2, PRIME_5 } from "../xxh32";
import { HASH_STATE } from "./tables";

/** Times PRIME_1 it is 1. */
const PRIME_1_INVERSE: u32 = 244002641;

/** The bytes from `hashStart` to `hashedEnd` have been through their rounds, from `hashSeed`. */
export let hashStart: usize = 0;
export let hashedEnd: usize = 0;
let hashSeed: u32 = 0;
/** The bytes up to here will not change before their checksum is asked for. */
export let readyEnd: usize = 0;

export function expectChecksum(start: usize, readyBytes: u32, seed: u32): void {
  // The sums from which `round` makes the specification's first lanes.
  const lanes = i32x4.add(i32x4.splat(seed), i32x4(PRIME_1 + PRIME_2, PRIME_2, 0, 0 - PRIME_1));
  const rotated = i32x4.mul(lanes, i32x4.splat(PRIME_1_INVERSE));
  keepSums(v128.or(i32x4.shr_u(rotated, 13), i32x4.shl(rotated, 19)), start);
  // V8 would build these again in every round, unless they come from memory.
  v128.store(HASH_STATE, i32x4.splat(PRIME_1), 16);
  v128.store(HASH_STATE, i32x4.splat(PRIME_1 << 13), 32);
  v128.store(HASH_STATE, i32x4.splat(PRIME_2), 48);
  hashStart = start;
  hashSeed = seed;
  readyEnd = start + readyBytes;
}

export function keptSums(): v128 {
  return v128.load(HASH_STATE);
}

export function keepSums(sums: v128, end: usize): void {
  v128.store(HASH_STATE, sums);
  hashedEnd = end;
}

/**
 * A round is lane = rotl(sum, 13) * PRIME_1, where sum = lane + word * PRIME_2. This goes from one sum to the next.
 * Multiplying the two halves of the rotation apart shortens the chain between them, which alone sets the speed.
 */
export function round(sums: v128, words: v128): v128 {
  const early = i32x4.add(i32x4.mul(sums, v128.load(HASH_STATE, 32)), i32x4.mul(words, v128.load(HASH_STATE, 48)));
  return i32x4.add(early, i32x4.mul(i32x4.shr_u(sums, 19), v128.load(HASH_STATE, 16)));
}

export function checksum(start: usize, size: u32, seed: u32): u32 {
  const end = start + size;
  if (start !== hashStart || seed !== hashSeed || hashedEnd > end) expectChecksum(start, 0, seed);
  let at = hashedEnd;
  let sums = keptSums();
  expectChecksum(0, 0, 0);
  let hash = seed + PRIME_5;
  if (size >= 16) {
    for (; at + 16 <= end; at += 16) sums = inline.always(round(sums, v128.load(at)));
    const lanes = i32x4.mul(v128.or(i32x4.shl(sums, 13), i32x4.shr_u(sums, 19)), i32x4.splat(PRIME_1));
    hash =
      rotl<u32>(i32x4.extract_lane(lanes, 0), 1) +
      rotl<u32>(i32x4.extract_lane(lanes, 1), 7) +
      rotl<u32>(i32x4.extract_lane(lanes, 2), 12) +
      rotl<u32>(i32x4.extract_lane(lanes, 3), 18);
  }
  return inline.always(finishHash(hash + size, at, end));
}
