// UTF-8 as pako codes it where it has no `TextEncoder` or `TextDecoder`, which in pako 1 is always. Nothing is refused.
// A lone surrogate is a character like any other. In reading, the first byte alone says how long a character is,
// overlong spellings count, and what is too long or cut short is replaced.
import { decodeUtf8, encodeByHand, probe } from "@huffpack/core/internal";
import { stringOfUnits } from "./binary-strings.js";

const REPLACEMENT = 0xfffd;

/** How many bytes the character has that starts with this one. */
export function characterBytes(first: number): number {
  return first < 0xc0 || first === 0xfe ? 1 : Math.min(6, Math.clz32(~first << 24));
}

/** Where to cut the first `size` bytes, or all, so as not to split a character, unless that would leave nothing. */
export function laxBorder(data: ArrayLike<number>, size?: number, sizeOf = characterBytes): number {
  const end = Math.min(size || data.length, data.length);
  let start = end - 1;
  while (start > 0 && data[start] >> 6 === 2) start--;
  return start > 0 && start + sizeOf(data[start]) > end ? start : end;
}

export function encodeLaxly(text: string): Uint8Array {
  // Under the `u` flag, only half a pair is in this range.
  const encoder = /[\ud800-\udfff]/u.test(text) ? undefined : probe(() => new TextEncoder());
  return encoder?.encode(text) ?? encodeByHand(text).slice();
}

export function decodeLaxly(bytes: Uint8Array): string {
  return probe(() => decodeUtf8(bytes)) ?? decodeFaulty(bytes);
}

function decodeFaulty(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at];
    const size = characterBytes(first);
    const end = at + size;
    let point = first < 0x80 ? first : first & (size === 1 ? 7 : 0x7f >> size);
    if (size > 4 || end > bytes.length) point = REPLACEMENT;
    else while (++at < end) point = (point << 6) | (bytes[at] & 63);
    at = end;
    if (point >= 0x10000) units[count++] = 0xd800 | (((point - 0x10000) >> 10) & 1023);
    units[count++] = point >= 0x10000 ? 0xdc00 | (point & 1023) : point;
  }
  return stringOfUnits(units.subarray(0, count));
}
