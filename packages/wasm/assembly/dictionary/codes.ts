// Look-ups in a table's image for encoding, which core's dictionary/map.ts draws.
import { FIRST_LENGTH_TOKEN, LENGTH_CLASS_BITS } from "../../../core/src/dictionary/constants";
import { IMAGE_CODE_AFTER, IMAGE_SOURCES } from "../../../core/src/dictionary/map";

/** As in core's dictionary/classes.ts. */
export function classOf(value: u32, classBits: u32): u32 {
  const extraBits = 31 - classBits - clz(value | (1 << classBits));
  return (extraBits << classBits) + (value >> extraBits);
}

/** The code of a token that starts at the address `at` of the message. */
export function tokenCode(image: u32, at: u32, token: u32): u32 {
  return load<u32>(image + load<u32>(image + ((<u32>load<u8>(at - 1)) << 2), IMAGE_CODE_AFTER) + (token << 2));
}

/** `excess` is a match's length less `MIN_MATCH_BYTES`. */
export function lengthCode(image: u32, at: u32, excess: u32): u32 {
  return inline.always(tokenCode(image, at, FIRST_LENGTH_TOKEN + inline.always(classOf(excess, LENGTH_CLASS_BITS))));
}

export function sourceCode(image: u32, source: u32): u32 {
  return load<u32>(image + (source << 2), IMAGE_SOURCES);
}
