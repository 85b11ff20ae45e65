import type { Memory } from "../../../memory.js";
import {
  ADLER_MODULUS,
  CRC_FOLDED,
  CRC_TABLES,
  FOLD_FIRST_TAP,
  FOLD_LANES,
  FOLD_SECOND_TAP,
  FOLD_THIRD_TAP,
} from "../checksum-map.js";
import type { ChecksumKernels } from "../checksums.js";

const TABLES = CRC_TABLES >> 2;
/** The word index of the first folded lane. A lane here is one word; checksum-map.ts explains folding. */
const FOLDED = (CRC_FOLDED >> 2) + FOLD_LANES;
/** So many bytes keep both of Adler-32's sums below 2 ** 31 before they are reduced. */
const ADLER_RUN_BYTES = 3800;

export function checksumKernels({ bytes, words, view }: Memory): ChecksumKernels {
  const termsFor = (lane: number): number =>
    words[lane - FOLD_FIRST_TAP] ^
    words[lane - FOLD_SECOND_TAP] ^
    words[lane - FOLD_THIRD_TAP] ^
    words[lane - FOLD_LANES];

  return {
    crc32(start: number, size: number, sum: number): number {
      const foldedEnd = FOLDED + Math.max(0, (size >> 2) - FOLD_LANES);
      // The register goes where only the first lane takes a term from.
      words.fill(0, FOLDED - FOLD_LANES, FOLDED);
      words[FOLDED - FOLD_LANES] = size < 4 ? 0 : ~sum;
      words.fill(0, foldedEnd, foldedEnd + FOLD_LANES);
      let at = start | 0;
      let lane = FOLDED;
      for (; lane < foldedEnd; lane = (lane + 1) | 0, at = (at + 4) | 0) {
        words[lane] = view.getInt32(at, true) ^ termsFor(lane);
      }

      const end = start + size;
      let register = size < 4 ? ~sum : 0;
      for (; at + 4 <= end; lane++, at += 4) {
        register ^= view.getInt32(at, true) ^ termsFor(lane);
        register =
          words[TABLES + 768 + (register & 255)] ^
          words[TABLES + 512 + ((register >> 8) & 255)] ^
          words[TABLES + 256 + ((register >> 16) & 255)] ^
          words[TABLES + (register >>> 24)];
      }
      for (; at < end; at++) register = (register >>> 8) ^ words[TABLES + ((register ^ bytes[at]) & 255)];
      return ~register;
    },

    adler32(start: number, size: number, sum: number): number {
      let low = sum & 0xffff;
      let high = sum >>> 16;
      for (let at = start, end = start + size; at < end; low %= ADLER_MODULUS, high %= ADLER_MODULUS) {
        for (const runEnd = Math.min(end, at + ADLER_RUN_BYTES); at < runEnd; at++) {
          low = (low + bytes[at]) | 0;
          high = (high + low) | 0;
        }
      }
      return (high << 16) | low;
    },
  };
}
