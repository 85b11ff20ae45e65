import { decodeLoosely, encodeLoosely } from "#core/arguments/text.js";
import { bytesAt } from "../input.js";
import { borderOf, characterBytes } from "../utf8-border.js";

/** A string's UTF-8. A lone surrogate becomes U+FFFD. */
export function string2buf(text: string): Uint8Array {
  return encodeLoosely(text);
}

/** The first `size` bytes as text, without a byte-order mark. What is not UTF-8 becomes U+FFFD. */
export function buf2string(data: ArrayLike<number>, size: number = data.length): string {
  return decodeLoosely(bytesAt(data, 0, size)).replace(/^\ufeff/, "");
}

/** Where to cut the first `size` bytes so as not to split a character, unless that would leave nothing. */
export function utf8border(data: ArrayLike<number>, size?: number): number {
  return borderOf(data, size, (first) => (first === 0xff ? 1 : characterBytes(first)));
}
