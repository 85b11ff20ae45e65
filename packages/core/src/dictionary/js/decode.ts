import type { Memory } from "../../memory.js";
import { extraBitsOf, leastOf } from "../classes.js";
import { FIRST_LENGTH_TOKEN, LENGTH_CLASS_BITS, MAX_CODE_BITS, MIN_MATCH_BYTES } from "../constants.js";
import type { DictionaryKernels } from "../kernels.js";
import {
  ENTRY_EXTRA_BITS_MASK,
  ENTRY_EXTRA_BITS_SHIFT,
  ENTRY_IS_DISTANCE,
  ENTRY_LEAST_SHIFT,
  ENTRY_LENGTH_MASK,
  ENTRY_TOKEN_SHIFT,
  IMAGE_CODE_AFTER,
  IMAGE_DICTIONARY,
  IMAGE_DICTIONARY_BYTES,
  IMAGE_SOURCES,
  PACKED,
  PLAIN,
  STOP_AT_LIMIT,
  STOP_INSIDE_CODE,
  STOP_OUTSIDE_SOURCE,
} from "../map.js";

const CODE_MASK = (1 << MAX_CODE_BITS) - 1;

export function decodeKernel({ bytes, words, view }: Memory): DictionaryKernels["decode"] {
  const halfWords = new Uint16Array(bytes.buffer);

  /** At least 25 bits, from a bit's address on. */
  function peek(bit: number): number {
    return view.getInt32(bit >> 3, true) >> (bit & 7);
  }

  return (image: number, bitCount: number, limit: number): number => {
    const dictionary = image + words[(image + IMAGE_DICTIONARY) >> 2];
    const dictionaryBytes = words[(image + IMAGE_DICTIONARY_BYTES) >> 2];
    const endBit = 8 * PACKED + bitCount;
    const outputEnd = PLAIN + limit;
    let output = PLAIN;

    // The bits after `endBit` are left over from other messages. Each step is checked against it before anything else,
    // so they decide nothing. A match is copied only from the dictionary, or from between PLAIN and `output`.
    for (let bit = 8 * PACKED; bit < endBit; ) {
      const code = words[((image + IMAGE_CODE_AFTER) >> 2) + bytes[output - 1]];
      const entry = halfWords[((image + code) >> 1) + (peek(bit) & CODE_MASK)];
      const token = entry >> ENTRY_TOKEN_SHIFT;
      bit += entry & ENTRY_LENGTH_MASK;
      if (token < FIRST_LENGTH_TOKEN) {
        if (bit > endBit) return STOP_INSIDE_CODE;
        if (output === outputEnd) return STOP_AT_LIMIT;
        bytes[output++] = token;
        continue;
      }

      const lengthBits = extraBitsOf(token - FIRST_LENGTH_TOKEN, LENGTH_CLASS_BITS);
      const length =
        MIN_MATCH_BYTES +
        leastOf(token - FIRST_LENGTH_TOKEN, LENGTH_CLASS_BITS) +
        (peek(bit) & ((1 << lengthBits) - 1));
      bit += lengthBits;
      const source = words[((image + IMAGE_SOURCES) >> 2) + (peek(bit) & CODE_MASK)];
      bit += source & ENTRY_LENGTH_MASK;
      const sourceBits = (source >> ENTRY_EXTRA_BITS_SHIFT) & ENTRY_EXTRA_BITS_MASK;
      const value = (source >>> ENTRY_LEAST_SHIFT) + (peek(bit) & ((1 << sourceBits) - 1));
      bit += sourceBits;
      if (bit > endBit) return STOP_INSIDE_CODE;

      const isDistance = (source & ENTRY_IS_DISTANCE) !== 0;
      if (isDistance ? value >= output - PLAIN : value + length > dictionaryBytes) return STOP_OUTSIDE_SOURCE;
      const end = output + length;
      if (end > outputEnd) return STOP_AT_LIMIT;
      let from = isDistance ? output - value - 1 : dictionary + value;
      if (isDistance && value < 3) while (output < end) bytes[output++] = bytes[from++];
      else for (; output < end; output += 4, from += 4) view.setInt32(output, view.getInt32(from, true), true);
      output = end;
    }
    return output - PLAIN;
  };
}
