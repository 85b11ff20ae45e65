// XXH64. Four lanes each take every fourth word of 64 bits, and are mixed into one hash at the end.
//
// The stripes are worked in halves of 32 bits, since most engines allocate every BigInt. The end is short, and is not.
import type { Memory } from "../../../memory.js";
import { STRIPE_BYTES } from "../../constants.js";
import type { ChecksumKernels } from "../checksum.js";
import { HASH_LANES, HASH_TAIL } from "../checksum-map.js";

// The primes of the XXH64 specification, and the halves of the first two.
const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;
const HIGH_1 = 0x9e3779b1;
const LOW_1 = 0x85ebca87;
const HIGH_2 = 0xc2b2ae3d;
const LOW_2 = 0x27d4eb4f;

function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

function rotate(value: bigint, bits: bigint): bigint {
  return wrap(value << bits) | (wrap(value) >> (64n - bits));
}

function mixed(word: bigint): bigint {
  return rotate(word * PRIME_2, 31n) * PRIME_1;
}

/** The high word of a product, from the halves of its second factor. */
function highProduct(word: number, upper: number, lower: number): number {
  const middle = (Math.imul(word >>> 16, lower) + (Math.imul(word & 0xffff, lower) >>> 16)) | 0;
  return (
    (Math.imul(word >>> 16, upper) + (middle >>> 16) + ((Math.imul(word & 0xffff, upper) + (middle & 0xffff)) >>> 16)) |
    0
  );
}

export function checksumKernels({ view }: Memory): Omit<ChecksumKernels, "workspace"> {
  return {
    startHash(): void {
      for (const [lane, first] of [PRIME_1 + PRIME_2, PRIME_2, 0n, -PRIME_1].entries())
        view.setBigUint64(HASH_LANES + 8 * lane, first, true);
    },

    // Each lane becomes rotate(lane + word * PRIME_2, 31) * PRIME_1. The lanes take turns, so that their work overlaps.
    hashStripes(start: number, end: number): void {
      for (let at = start | 0; at < end; at = (at + 8) | 0) {
        const lane = (HASH_LANES + ((at - start) & (STRIPE_BYTES - 1))) | 0;
        const word = view.getInt32(at, true);
        const before = view.getInt32(lane, true);
        const product = Math.imul(word, LOW_2);
        const low = (product + before) | 0;
        const carry = ((product & before) | ((product | before) & ~low)) >>> 31;
        const high =
          highProduct(word, LOW_2 >>> 16, LOW_2 & 0xffff) +
          carry +
          Math.imul(word, HIGH_2) +
          Math.imul(view.getInt32((at + 4) | 0, true), LOW_2) +
          view.getInt32(lane + 4, true);
        const turnedLow = (low << 31) | (high >>> 1);
        const turnedHigh = (high << 31) | (low >>> 1);
        const across = Math.imul(turnedLow, HIGH_1) + Math.imul(turnedHigh, LOW_1);
        view.setInt32(lane, Math.imul(turnedLow, LOW_1), true);
        view.setInt32(lane + 4, highProduct(turnedLow, LOW_1 >>> 16, LOW_1 & 0xffff) + across, true);
      }
    },

    finishHash(size: number): number {
      let hash = PRIME_5;
      if (size >= STRIPE_BYTES) {
        const lanes = [0, 8, 16, 24].map((at) => view.getBigUint64(HASH_LANES + at, true));
        hash = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
        for (const lane of lanes) hash = wrap((hash ^ mixed(lane)) * PRIME_1 + PRIME_4);
      }
      hash += BigInt(size);
      const end = HASH_TAIL + (size % STRIPE_BYTES);
      let at = HASH_TAIL;
      for (; at + 8 <= end; at += 8) hash = rotate(hash ^ mixed(view.getBigUint64(at, true)), 27n) * PRIME_1 + PRIME_4;
      for (; at + 4 <= end; at += 4)
        hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3;
      for (; at < end; at++) hash = rotate(hash ^ (BigInt(view.getUint8(at)) * PRIME_5), 11n) * PRIME_1;
      hash = wrap((hash ^ (wrap(hash) >> 33n)) * PRIME_2);
      hash = wrap((hash ^ (hash >> 29n)) * PRIME_3);
      return Number(BigInt.asIntN(32, hash ^ (hash >> 32n)));
    },
  };
}
