import { bytesAt, bytesOf, decodeLaxly, stringOfUnits } from "@huffpack/pako/internal";

export {
  encodeLaxly as string2buf,
  laxBorder as utf8border,
  lowBytesOf as binstring2buf,
} from "@huffpack/pako/internal";

/** The first `size` bytes as text, or all of them. */
export function buf2string(data: ArrayLike<number>, size?: number): string {
  return decodeLaxly(bytesAt(data, 0, size || data.length));
}

export function buf2binstring(data: ArrayLike<number>): string {
  return stringOfUnits(bytesOf(data));
}
