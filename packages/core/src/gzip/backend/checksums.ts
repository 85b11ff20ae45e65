import { type Memory, type Region, wordsOf } from "../../memory.js";
import { CRC_TABLES, CRC_TABLES_BYTES, MAX_SUMMED_BYTES } from "./checksum-map.js";

/** CRC-32's polynomial, with the highest power in the lowest bit, and x^32 left out. */
const CRC_POLYNOMIAL = 0xedb88320 | 0;

export type ChecksumName = "crc32" | "adler32";

/** Each carries the checksum `sum`, an int32, on over at most MAX_SUMMED_BYTES of the workspace. */
export type ChecksumKernels = Record<ChecksumName, (at: number, size: number, sum: number) => number>;

export function checksumOf(
  kernels: ChecksumKernels,
  name: ChecksumName,
  start: number,
  end: number,
  sum: number,
): number {
  let result = sum;
  for (let at = start; at < end; at += MAX_SUMMED_BYTES) {
    result = kernels[name](at, Math.min(end - at, MAX_SUMMED_BYTES), result);
  }
  return result;
}

/** Multiplies a remainder by x. */
export function crcShift(remainder: number): number {
  return (remainder >>> 1) ^ (-(remainder & 1) & CRC_POLYNOMIAL);
}

/** Moves a CRC's register on over one byte, without tables. */
export function crcOfByte(register: number, byte: number): number {
  let result = register ^ byte;
  for (let bit = 0; bit < 8; bit++) result = crcShift(result);
  return result;
}

/** A CRC is linear, so only the bytes of a single bit are worked out. Any other's entry is the sum of two before it. */
export function writeCrcTables(memory: Memory): void {
  const tables = wordsOf(memory, CRC_TABLES, CRC_TABLES_BYTES);
  for (let bit = 1; bit < 256; bit *= 2) {
    const entry = crcOfByte(0, bit);
    for (let rest = 0; rest < bit; rest++) tables[bit + rest] = entry ^ tables[rest];
  }
  for (let index = 256; index < CRC_TABLES_BYTES / 4; index++) {
    const earlier = tables[index - 256];
    tables[index] = (earlier >>> 8) ^ tables[earlier & 255];
  }
}

/** The same as `checksumOf` for bytes that are outside the workspace. */
export function checksumOfBytes(
  kernels: ChecksumKernels & { readonly workspace: { readonly summed: Region } },
  name: ChecksumName,
  bytes: Uint8Array,
  sum: number,
): number {
  const { summed } = kernels.workspace;
  let result = sum;
  for (let done = 0; done < bytes.length; done += summed.bytes.length) {
    const piece = bytes.subarray(done, done + summed.bytes.length);
    summed.bytes.set(piece);
    result = checksumOf(kernels, name, summed.at, summed.at + piece.length, result);
  }
  return result;
}

/** Multiplies two remainders. The top bit of each stands for 1. */
function crcMultiply(first: number, second: number): number {
  let product = 0;
  for (let rest = first, term = second; rest !== 0; rest <<= 1, term = crcShift(term)) product ^= (rest >> 31) & term;
  return product;
}

/** The CRC-32 of two pieces in a row, from that of each. The first is multiplied by x for each bit of the second. */
export function crc32OfBoth(first: number, second: number, secondBytes: number): number {
  let shifted = first | 0;
  let factor = 1 << 23;
  for (let rest = secondBytes; rest > 0; rest = Math.floor(rest / 2), factor = crcMultiply(factor, factor)) {
    if (rest % 2 === 1) shifted = crcMultiply(shifted, factor);
  }
  return shifted ^ second;
}
