import {
  BYTE_BEFORE_START,
  FIRST_LENGTH_TOKEN,
  LENGTH_CLASS_BITS,
  MAX_CODE_BITS,
  MIN_MATCH_BYTES,
} from "../../../core/src/dictionary/constants";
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
} from "../../../core/src/dictionary/map";

const CODE_MASK: u32 = (1 << MAX_CODE_BITS) - 1;

export function decode(image: u32, bitCount: u32, limit: u32): i32 {
  const outputEnd: u32 = PLAIN + limit;
  let output: u32 = PLAIN;
  let previous: u32 = BYTE_BEFORE_START;

  // The bits after `bitCount` are left over from other messages. Each step is checked against it before anything else,
  // so they decide nothing. A match is copied only from the dictionary, or from between PLAIN and `output`.
  // One load gives 57 bits, and a match takes at most 50.
  for (let bit: u32 = 0; bit < bitCount; ) {
    let bits = load<u64>(bit >> 3, PACKED) >> (bit & 7);
    const code = image + load<u32>(image + (previous << 2), IMAGE_CODE_AFTER);
    const entry = <u32>load<u16>(code + ((<u32>bits & CODE_MASK) << 1));
    const token = entry >> ENTRY_TOKEN_SHIFT;
    bit += entry & ENTRY_LENGTH_MASK;
    if (token < <u32>FIRST_LENGTH_TOKEN) {
      if (bit > bitCount) return STOP_INSIDE_CODE;
      if (output === outputEnd) return STOP_AT_LIMIT;
      store<u8>(output++, token);
      previous = token;
      continue;
    }

    bits >>= entry & ENTRY_LENGTH_MASK;
    const lengthClass = token - FIRST_LENGTH_TOKEN;
    const lengthBits = max<u32>(lengthClass >> LENGTH_CLASS_BITS, 1) - 1;
    const leastExcess = (lengthClass - (lengthBits << LENGTH_CLASS_BITS)) << lengthBits;
    const length: u32 = MIN_MATCH_BYTES + leastExcess + (<u32>bits & ((1 << lengthBits) - 1));
    bits >>= lengthBits;
    const source = load<u32>(image + ((<u32>bits & CODE_MASK) << 2), IMAGE_SOURCES);
    bits >>= source & ENTRY_LENGTH_MASK;
    const sourceBits = (source >> ENTRY_EXTRA_BITS_SHIFT) & ENTRY_EXTRA_BITS_MASK;
    const value = (source >> ENTRY_LEAST_SHIFT) + (<u32>bits & ((1 << sourceBits) - 1));
    bit += lengthBits + (source & ENTRY_LENGTH_MASK) + sourceBits;
    if (bit > bitCount) return STOP_INSIDE_CODE;

    const isDistance = (source & ENTRY_IS_DISTANCE) !== 0;
    if (isDistance ? value >= output - PLAIN : value + length > load<u32>(image, IMAGE_DICTIONARY_BYTES)) {
      return STOP_OUTSIDE_SOURCE;
    }
    const end = output + length;
    if (end > outputEnd) return STOP_AT_LIMIT;
    let from = isDistance ? output - value - 1 : image + load<u32>(image, IMAGE_DICTIONARY) + value;
    const lastFrom = from + length - 1;
    if (isDistance && value < 15) while (output < end) store<u8>(output++, load<u8>(from++));
    else for (; output < end; output += 16, from += 16) v128.store(output, v128.load(from));
    previous = load<u8>(lastFrom);
    output = end;
  }
  return output - PLAIN;
}
