const PRIME_1 = 2654435761;
const PRIME_2 = 2246822519;
const PRIME_3 = 3266489917;
const PRIME_4 = 668265263;
const PRIME_5 = 374761393;

const rotateLeft = (word: number, bits: number) => (word << bits) | (word >>> (32 - bits));

function mix(state: number, input: number, before: number, rotation: number, after: number) {
  return Math.imul(rotateLeft(state + Math.imul(input, before), rotation), after);
}

export function xxh32(bytes: Uint8Array, seed: number) {
  const wordAt = (at: number) => bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  let at = 0;
  let hash = seed + PRIME_5;
  if (bytes.length >= 16) {
    const lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
    while (at + 16 <= bytes.length) {
      for (let lane = 0; lane < 4; lane++, at += 4) lanes[lane] = mix(lanes[lane], wordAt(at), PRIME_2, 13, PRIME_1);
    }
    hash = rotateLeft(lanes[0], 1) + rotateLeft(lanes[1], 7) + rotateLeft(lanes[2], 12) + rotateLeft(lanes[3], 18);
  }
  hash += bytes.length;
  for (; at + 4 <= bytes.length; at += 4) hash = mix(hash, wordAt(at), PRIME_3, 17, PRIME_4);
  for (; at < bytes.length; at++) hash = mix(hash, bytes[at], PRIME_5, 11, PRIME_1);
  hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
  hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
  return (hash ^ (hash >>> 16)) >>> 0;
}

export function blockChecksum(decoded: Uint8Array, offset: number) {
  return xxh32(decoded, ((offset % 2 ** 32) ^ Math.floor(offset / 2 ** 32)) >>> 0);
}

export function headerCheck(bytes: Iterable<number>) {
  let check = 0;
  for (const byte of bytes) check = (check * 33 + byte) % 256;
  return check;
}
