// XXH32, the checksum of a block and the check of a message. Four lanes each take every fourth word, and are mixed into
// one hash at the end.
import type { Memory } from "./memory.js";

// The primes of the XXH32 specification, as int32.
const PRIME_1 = -1640531535;
const PRIME_2 = -2048144777;
const PRIME_3 = -1028477379;
const PRIME_4 = 668265263;
const PRIME_5 = 374761393;

function rotateLeft(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

function round(lane: number, word: number): number {
  return Math.imul(rotateLeft((lane + Math.imul(word, PRIME_2)) | 0, 13), PRIME_1);
}

export function checksumKernel({ bytes, view }: Memory): (at: number, size: number, seed: number) => number {
  return (start: number, size: number, seed: number): number => {
    const end = start + size;
    let at = start;
    let hash = (seed + PRIME_5) | 0;
    if (size >= 16) {
      let lane0 = (seed + PRIME_1 + PRIME_2) | 0;
      let lane1 = (seed + PRIME_2) | 0;
      let lane2 = seed | 0;
      let lane3 = (seed - PRIME_1) | 0;
      for (const last = end - 16; at <= last; at = (at + 16) | 0) {
        lane0 = round(lane0, view.getInt32(at, true));
        lane1 = round(lane1, view.getInt32((at + 4) | 0, true));
        lane2 = round(lane2, view.getInt32((at + 8) | 0, true));
        lane3 = round(lane3, view.getInt32((at + 12) | 0, true));
      }
      hash = (rotateLeft(lane0, 1) + rotateLeft(lane1, 7) + rotateLeft(lane2, 12) + rotateLeft(lane3, 18)) | 0;
    }
    hash = (hash + size) | 0;
    for (; at + 4 <= end; at += 4) {
      hash = Math.imul(rotateLeft((hash + Math.imul(view.getInt32(at, true), PRIME_3)) | 0, 17), PRIME_4);
    }
    for (; at < end; at++) hash = Math.imul(rotateLeft((hash + Math.imul(bytes[at], PRIME_5)) | 0, 11), PRIME_1);
    hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
    hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
    return hash ^ (hash >>> 16);
  };
}
