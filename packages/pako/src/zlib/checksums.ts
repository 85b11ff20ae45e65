// The checksums with zlib's order of arguments, and as signed numbers.
import { adler32 as adler32Of, crc32 as crc32Of } from "#core/gzip.js";
import { bytesAt } from "../input.js";

export function crc32(previous: number, data: ArrayLike<number>, size: number, start = 0): number {
  return crc32Of(bytesAt(data, start, size), previous | 0) | 0;
}

export function adler32(previous: number, data: ArrayLike<number>, size: number, start = 0): number {
  return adler32Of(bytesAt(data, start, size), previous | 0) | 0;
}
