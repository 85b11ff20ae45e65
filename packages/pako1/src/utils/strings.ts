import { decodeLoosely } from "#core/arguments/text.js";
import { stringOfUnits } from "#pako/binary-strings.js";
import { bytesAt, bytesOf } from "#pako/input.js";

export { lowBytesOf as binstring2buf } from "#pako/binary-strings.js";
export { borderOf as utf8border } from "#pako/utf8-border.js";
export { string2buf } from "#pako/utils/strings.js";

/** The first `size` bytes as text, or all of them. A byte-order mark stays, and what is not UTF-8 becomes U+FFFD. */
export function buf2string(data: ArrayLike<number>, size?: number): string {
  return decodeLoosely(bytesAt(data, 0, size || data.length));
}

export function buf2binstring(data: ArrayLike<number>): string {
  return stringOfUnits(bytesOf(data));
}
