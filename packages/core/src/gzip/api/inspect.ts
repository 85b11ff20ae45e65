// What can be learnt of data without coding it: a gzip header's fields, and the two checksums.
import { type BinaryInput, binaryToBytes, type Input, toBytes, typeName } from "../../arguments/input.js";
import { decodeUtf8 } from "../../arguments/text.js";
import type { BackendOption } from "../../backend.js";
import { truncated } from "../../errors.js";
import { type ChecksumName, checksumOfBytes } from "../backend/checksums.js";
import { type GzipHeader, parseGzipHeader } from "../format/wrappers.js";
import { inflateKernels } from "./inflate-kernels.js";

function decodeField(bytes: number[] | undefined): string | undefined {
  if (bytes === undefined) return undefined;
  try {
    return decodeUtf8(Uint8Array.from(bytes));
  } catch {
    return bytes.map((byte) => String.fromCharCode(byte)).join("");
  }
}

/**
 * Reads the header of the first gzip member. The input need hold no more than that.
 *
 * @throws {HuffpackError} If the input is not gzip, or its header is damaged or cut short.
 * @example
 * const { name, mtime } = readGzipHeader(packed);
 */
export function readGzipHeader(input: BinaryInput): GzipHeader {
  const bytes = binaryToBytes(input);
  const source = { availableBytes: bytes.length, byte: (): number => bytes[bytes.length - source.availableBytes--] };
  const step = parseGzipHeader(source, true).next();
  if (!step.done) throw truncated();
  const { name, comment, mtime, extra, os } = step.value;
  return {
    name: decodeField(name),
    nameBytes: name && Uint8Array.from(name),
    comment: decodeField(comment),
    mtime: mtime === 0 ? undefined : mtime,
    extra: extra && Uint8Array.from(extra),
    os,
  };
}

function checksum(name: ChecksumName, input: Input, previous: number, options: BackendOption): number {
  const kernels = inflateKernels(options);
  if (typeof previous !== "number") throw new TypeError(`previous must be a number, got ${typeName(previous)}`);
  if (previous >>> 0 !== previous && (previous | 0) !== previous) {
    throw new RangeError(`previous must be a checksum of 32 bits, got ${previous}`);
  }
  return checksumOfBytes(kernels, name, toBytes(input), previous | 0) >>> 0;
}

/**
 * The CRC-32 of gzip, zip and PNG, as an unsigned number. Pass the result for earlier pieces to carry it on.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * crc32("6789", crc32("12345")); // 0xcbf43926
 */
export function crc32(input: Input, previous = 0, options: BackendOption = {}): number {
  return checksum("crc32", input, previous, options);
}

/**
 * The Adler-32 of the zlib wrapper, in the same way.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * adler32("abc"); // 0x024d0127
 */
export function adler32(input: Input, previous = 1, options: BackendOption = {}): number {
  return checksum("adler32", input, previous, options);
}
