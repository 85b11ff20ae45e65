// XXH32, the checksum of a block. Its four lanes, which each take every fourth word, are one vector.

// The primes of the XXH32 specification.
const PRIME_1: u32 = 2654435761;
const PRIME_2: u32 = 2246822519;
const PRIME_3: u32 = 3266489917;
const PRIME_4: u32 = 668265263;
const PRIME_5: u32 = 374761393;

export function checksum(start: usize, size: u32, seed: u32): u32 {
  const end = start + size;
  let at = start;
  let hash = seed + PRIME_5;
  if (size >= 16) {
    const seeds = i32x4.add(i32x4.splat(seed), i32x4(PRIME_1 + PRIME_2, PRIME_2, 0, 0 - PRIME_1));
    const prime1 = i32x4.splat(PRIME_1);
    const prime2 = i32x4.splat(PRIME_2);
    const shiftedPrime1 = i32x4.splat(PRIME_1 << 13);
    // A round is lane = rotl(sum, 13) * PRIME_1, where sum = lane + word * PRIME_2. Multiplying the two halves of the
    // rotation apart shortens the chain from one sum to the next, which alone sets the speed.
    let sums = i32x4.add(seeds, i32x4.mul(v128.load(at), prime2));
    for (at += 16; at + 16 <= end; at += 16) {
      const early = i32x4.add(i32x4.mul(sums, shiftedPrime1), i32x4.mul(v128.load(at), prime2));
      sums = i32x4.add(early, i32x4.mul(i32x4.shr_u(sums, 19), prime1));
    }
    const lanes = i32x4.mul(v128.or(i32x4.shl(sums, 13), i32x4.shr_u(sums, 19)), prime1);
    hash =
      rotl<u32>(i32x4.extract_lane(lanes, 0), 1) +
      rotl<u32>(i32x4.extract_lane(lanes, 1), 7) +
      rotl<u32>(i32x4.extract_lane(lanes, 2), 12) +
      rotl<u32>(i32x4.extract_lane(lanes, 3), 18);
  }
  hash += size;
  for (; at + 4 <= end; at += 4) hash = rotl<u32>(hash + load<u32>(at) * PRIME_3, 17) * PRIME_4;
  for (; at < end; at++) hash = rotl<u32>(hash + <u32>load<u8>(at) * PRIME_5, 11) * PRIME_1;
  hash = (hash ^ (hash >> 15)) * PRIME_2;
  hash = (hash ^ (hash >> 13)) * PRIME_3;
  return hash ^ (hash >> 16);
}
