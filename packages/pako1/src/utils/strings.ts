import { bytesAt, bytesOf, stringOfUnits } from "@huffpack/pako/internal";

export { borderOf as utf8border, lowBytesOf as binstring2buf, string2buf } from "@huffpack/pako/internal";

/** The first `size` bytes as text, or all of them. A byte-order mark stays, and what is not UTF-8 becomes U+FFFD. */
export function buf2string(data: ArrayLike<number>, size?: number): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesAt(data, 0, size || data.length));
}

export function buf2binstring(data: ArrayLike<number>): string {
  return stringOfUnits(bytesOf(data));
}
