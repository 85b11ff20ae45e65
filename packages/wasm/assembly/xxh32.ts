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
    let lanes = i32x4.add(i32x4.splat(seed), i32x4(PRIME_1 + PRIME_2, PRIME_2, 0, 0 - PRIME_1));
    const prime1 = i32x4.splat(PRIME_1);
    const prime2 = i32x4.splat(PRIME_2);
    for (; at + 16 <= end; at += 16) {
      const sum = i32x4.add(lanes, i32x4.mul(v128.load(at), prime2));
      lanes = i32x4.mul(v128.or(i32x4.shl(sum, 13), i32x4.shr_u(sum, 19)), prime1);
    }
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
