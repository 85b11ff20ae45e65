import { CODE_EXTRA_BITS_MASK, CODE_EXTRA_BITS_SHIFT, CODE_LENGTH_MASK, CODE_SHIFT } from "../../huffman/entries.js";
import type { Memory } from "../../memory.js";
import { classOf } from "../classes.js";
import { FIRST_LENGTH_TOKEN, LENGTH_CLASS_BITS, MIN_MATCH_BYTES } from "../constants.js";
import type { DictionaryKernels } from "../kernels.js";
import {
  IMAGE_CODE_AFTER,
  IMAGE_SOURCES,
  MATCH_EXCESS_MASK,
  MATCH_START_SHIFT,
  MATCHES,
  PACKED,
  PLAIN,
  SOURCE_SHIFT,
} from "../map.js";

export function packKernel({ bytes, words, view }: Memory): DictionaryKernels["pack"] {
  /** Fewer than eight bits are pending between calls of `put`, and they are already in the byte at `output`. */
  let output = 0;
  let pending = 0;
  let pendingBits = 0;

  /** Takes up to 24 bits. */
  function put(value: number, bitCount: number): void {
    pending |= value << pendingBits;
    pendingBits += bitCount;
    view.setInt32(output, pending, true);
    output += pendingBits >> 3;
    pending >>= pendingBits & 24;
    pendingBits &= 7;
  }

  /** Writes a code, and then as many of the low bits of `value` as the code has extra bits. */
  function putWithExtraBits(code: number, value: number): void {
    const extraBits = (code >> CODE_EXTRA_BITS_SHIFT) & CODE_EXTRA_BITS_MASK;
    put(code >> CODE_SHIFT, (code & CODE_LENGTH_MASK) - extraBits);
    put(value & ((1 << extraBits) - 1), extraBits);
  }

  function tokenCode(image: number, at: number, token: number): number {
    return words[((image + words[((image + IMAGE_CODE_AFTER) >> 2) + bytes[at - 1]]) >> 2) + token];
  }

  function putLiterals(image: number, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const code = tokenCode(image, at, bytes[at]);
      put(code >> CODE_SHIFT, code & CODE_LENGTH_MASK);
    }
  }

  return (image: number, size: number, matchCount: number): number => {
    output = PACKED;
    pending = 0;
    pendingBits = 0;
    let at = PLAIN;
    for (let record = MATCHES >> 2, last = record + 2 * matchCount; record < last; record += 2) {
      const start = PLAIN + (words[record] >>> MATCH_START_SHIFT);
      const excess = words[record] & MATCH_EXCESS_MASK;
      const source = words[record + 1];
      putLiterals(image, at, start);
      putWithExtraBits(tokenCode(image, start, FIRST_LENGTH_TOKEN + classOf(excess, LENGTH_CLASS_BITS)), excess);
      putWithExtraBits(words[((image + IMAGE_SOURCES) >> 2) + (source >>> SOURCE_SHIFT)], source);
      at = start + MIN_MATCH_BYTES + excess;
    }
    putLiterals(image, at, PLAIN + size);
    return 8 * (output - PACKED) + pendingBits;
  };
}
