// The parts of XXH32 that are the same however a module runs its four lanes.

// The primes of the XXH32 specification.
export const PRIME_1: u32 = 2654435761;
export const PRIME_2: u32 = 2246822519;
const PRIME_3: u32 = 3266489917;
const PRIME_4: u32 = 668265263;
export const PRIME_5: u32 = 374761393;

/** Takes the last bytes, fewer than 16, into the sum of the mixed lanes and the size. Returns the hash. */
export function finishHash(hash: u32, at: usize, end: usize): u32 {
  for (; at + 4 <= end; at += 4) hash = rotl<u32>(hash + load<u32>(at) * PRIME_3, 17) * PRIME_4;
  for (; at < end; at++) hash = rotl<u32>(hash + <u32>load<u8>(at) * PRIME_5, 11) * PRIME_1;
  hash = (hash ^ (hash >> 15)) * PRIME_2;
  hash = (hash ^ (hash >> 13)) * PRIME_3;
  return hash ^ (hash >> 16);
}
