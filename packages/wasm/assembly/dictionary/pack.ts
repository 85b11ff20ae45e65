import { MIN_MATCH_BYTES } from "../../../core/src/dictionary/constants";
import {
  MATCH_EXCESS_MASK,
  MATCH_START_SHIFT,
  MATCHES,
  PACKED,
  PLAIN,
  SOURCE_SHIFT,
} from "../../../core/src/dictionary/map";
import {
  CODE_EXTRA_BITS_MASK,
  CODE_EXTRA_BITS_SHIFT,
  CODE_LENGTH_MASK,
  CODE_SHIFT,
} from "../../../core/src/huffman/entries";
import { lengthCode, sourceCode, tokenCode } from "./codes";

/** A code, and above it as many of the low bits of `value` as it has extra bits. */
function withExtraBits(code: u32, value: u32): u64 {
  const extraBits = (code >> CODE_EXTRA_BITS_SHIFT) & CODE_EXTRA_BITS_MASK;
  const bits: u32 =
    (code >> CODE_SHIFT) | ((value & ((1 << extraBits) - 1)) << ((code & CODE_LENGTH_MASK) - extraBits));
  return bits;
}

export function pack(image: u32, size: u32, matchCount: u32): u32 {
  const recordsEnd: u32 = MATCHES + (matchCount << 3);
  const end: u32 = PLAIN + size;
  let record: u32 = MATCHES;
  let matchStart: u32 = matchCount > 0 ? PLAIN + (load<u32>(record) >> MATCH_START_SHIFT) : end;
  let output: u32 = PACKED;
  let pending: u64 = 0;
  let pendingBits: u32 = 0;

  // Fewer than 8 bits are pending before a token. A length adds at most 18 and its source 32, so all fit 64 bits.
  for (let at: u32 = PLAIN; at < end; ) {
    if (at < matchStart) {
      const code = inline.always(tokenCode(image, at, load<u8>(at)));
      pending |= (<u64>(code >> CODE_SHIFT)) << pendingBits;
      pendingBits += code & CODE_LENGTH_MASK;
      at++;
    } else {
      const excess = load<u32>(record) & MATCH_EXCESS_MASK;
      const length = inline.always(lengthCode(image, at, excess));
      pending |= inline.always(withExtraBits(length, excess)) << pendingBits;
      pendingBits += length & CODE_LENGTH_MASK;
      const value = load<u32>(record, 4);
      const source = sourceCode(image, value >> SOURCE_SHIFT);
      pending |= inline.always(withExtraBits(source, value)) << pendingBits;
      pendingBits += source & CODE_LENGTH_MASK;
      at += MIN_MATCH_BYTES + excess;
      record += 8;
      matchStart = record < recordsEnd ? PLAIN + (load<u32>(record) >> MATCH_START_SHIFT) : end;
    }
    store<u64>(output, pending);
    output += pendingBits >> 3;
    pending >>= pendingBits & 56;
    pendingBits &= 7;
  }
  return ((output - PACKED) << 3) + pendingBits;
}
