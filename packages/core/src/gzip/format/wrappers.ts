// DEFLATE data travels bare, or in one of two wrappers:
//
//   zlib (RFC 1950)   method and window | flags | dictionary's Adler-32, if any | DEFLATE | Adler-32
//   gzip (RFC 1952)   1f 8b | method | flags | time | hint | system | optional fields | DEFLATE | CRC-32 | size
//
// zlib's numbers are big-endian and gzip's little-endian. A gzip file may be several such "members" in a row.
//
// The readers are generators, so that they can wait for input: each `yield` asks for more.
import { corrupt, HuffpackError, trailingData } from "../../errors.js";
import { type ChecksumName, crcOfByte } from "../backend/checksums.js";

/** The names that `CompressionStream` uses. `"deflate"` is the zlib wrapper. */
export type DeflateFormat = "gzip" | "deflate" | "deflate-raw";

export interface GzipHeader {
  /** The original file's name, read as UTF-8 if it is valid, and else as Latin-1. It may hold any path at all. */
  name: string | undefined;
  /** The same, undecoded. */
  nameBytes: Uint8Array | undefined;
  comment: string | undefined;
  /** When the original was last changed, in seconds since 1970. */
  mtime: number | undefined;
  /** The extra field, such as bgzip's. */
  extra: Uint8Array | undefined;
  /** The system that wrote it, as RFC 1952 numbers them: 3 is Unix, and 255 unknown. */
  os: number;
}

/** A header's fields as they are stored, for reading and for writing. */
export interface RawGzipHeader {
  readonly mtime: number;
  readonly os: number;
  /** Whether the original was probably text. */
  readonly isText: boolean;
  readonly hasHeaderCrc: boolean;
  /** How hard the writer tried: 2 for hardest, and 4 for fastest. */
  readonly hint: number;
  extra?: number[] | undefined;
  name?: number[] | undefined;
  comment?: number[] | undefined;
}

/** Bytes that are still arriving. */
export interface ByteSource {
  readonly availableBytes: number;
  byte(): number;
}

const GZIP_MAGIC = 0x8b1f;
const DEFLATE_METHOD = 8;
const GZIP_FIXED_BYTES = 10;
const IS_TEXT = 1;
const HAS_HEADER_CRC = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED_FLAGS = 0xe0;
export const UNKNOWN_SYSTEM = 255;
/** A name or comment may be endless, so no more of one is kept. */
export const MAX_FIELD_BYTES = 0xffff;

const ZLIB_HAS_DICTIONARY = 32;
/** The two bytes of a zlib header are a multiple of this. */
const ZLIB_CHECK = 31;

export function checksumOfFormat(format: DeflateFormat): ChecksumName | undefined {
  if (format === "deflate-raw") return undefined;
  return format === "gzip" ? "crc32" : "adler32";
}

/** The checksum of no bytes. */
export function emptyChecksum(format: DeflateFormat): number {
  return format === "deflate" ? 1 : 0;
}

/** `isFirst` is false after another member, where bytes that start no header are trailing data. */
export function* parseGzipHeader(source: ByteSource, isFirst: boolean): Generator<void, RawGzipHeader> {
  const seen: number[] = [];
  while (seen.length < GZIP_FIXED_BYTES) {
    while (source.availableBytes === 0) yield;
    const index = seen.push(source.byte()) - 1;
    if (index < 2 && seen[index] !== ((GZIP_MAGIC >> (8 * index)) & 255)) {
      throw isFirst ? new HuffpackError("NOT_HUFFPACK", "not in gzip format") : trailingData();
    }
    if (index !== 3) continue;
    if (seen[2] !== DEFLATE_METHOD) throw corrupt(`unknown compression method ${seen[2]}`, "METHOD");
    if ((seen[3] & RESERVED_FLAGS) !== 0) throw corrupt("a gzip header has unknown flags", "HEADER_FLAGS");
  }
  const flags = seen[3];
  const header: RawGzipHeader = {
    mtime: (seen[4] | (seen[5] << 8) | (seen[6] << 16) | (seen[7] << 24)) >>> 0,
    os: seen[9],
    isText: (flags & IS_TEXT) !== 0,
    hasHeaderCrc: (flags & HAS_HEADER_CRC) !== 0,
    hint: seen[8],
  };
  if (flags < HAS_HEADER_CRC) return header;

  let register = seen.reduce(crcOfByte, -1);
  /** Reads so many bytes, or without a size up to a zero. */
  function* field(size?: number): Generator<void, number[]> {
    const bytes: number[] = [];
    while (bytes.length !== size) {
      while (source.availableBytes === 0) yield;
      const byte = source.byte();
      register = crcOfByte(register, byte);
      if (byte === 0 && size === undefined) break;
      if (bytes.length < MAX_FIELD_BYTES) bytes.push(byte);
    }
    return bytes;
  }
  const twoBytes = ([low, high]: number[]): number => low | (high << 8);
  if ((flags & HAS_EXTRA) !== 0) header.extra = yield* field(twoBytes(yield* field(2)));
  if ((flags & HAS_NAME) !== 0) header.name = yield* field();
  if ((flags & HAS_COMMENT) !== 0) header.comment = yield* field();
  if (header.hasHeaderCrc && (~register & 0xffff) !== twoBytes(yield* field(2))) {
    throw new HuffpackError("CHECKSUM_MISMATCH", "damaged data: a gzip header fails its checksum", {
      reason: "HEADER_SUM",
    });
  }
  return header;
}

/** Four bytes that must be available, as an int32. */
function readWord(source: ByteSource, isBigEndian: boolean): number {
  let word = 0;
  for (let index = 0; index < 4; index++) word |= source.byte() << (isBigEndian ? 24 - 8 * index : 8 * index);
  return word;
}

/** Gives the Adler-32 of the dictionary that the data needs, if any. The window that it states is not held against it. */
export function* parseZlibHeader(source: ByteSource): Generator<void, number | undefined> {
  while (source.availableBytes < 2) yield;
  const method = source.byte();
  const flags = source.byte();
  if ((method & 0x8f) !== DEFLATE_METHOD || ((method << 8) | flags) % ZLIB_CHECK !== 0) {
    const hint = (method | (flags << 8)) === GZIP_MAGIC ? "it is gzip" : "if it has no header, it may be raw DEFLATE";
    throw new HuffpackError("NOT_HUFFPACK", `not in zlib format; ${hint}`);
  }
  if ((flags & ZLIB_HAS_DICTIONARY) === 0) return undefined;
  while (source.availableBytes < 4) yield;
  return readWord(source, true);
}

/** Reads a trailer, and holds it against the decoded bytes' checksum and size. */
export function* checkTrailer(
  source: ByteSource,
  format: DeflateFormat,
  sum: number,
  size: number,
): Generator<void, void> {
  while (source.availableBytes < 4) yield;
  if (readWord(source, format === "deflate") !== sum) {
    throw new HuffpackError(
      "CHECKSUM_MISMATCH",
      `damaged data: its ${format === "gzip" ? "CRC" : "Adler"}-32 is wrong`,
      { reason: "DATA_SUM" },
    );
  }
  if (format !== "gzip") return;
  while (source.availableBytes < 4) yield;
  // gzip keeps only the low 32 bits of the size.
  if (readWord(source, false) !== (size | 0)) throw corrupt("its stored size is wrong", "DATA_SIZE");
}

function wordBytes(word: number): number[] {
  return [word & 255, (word >> 8) & 255, (word >> 16) & 255, word >>> 24];
}

export function gzipHeader(level: number, header: Omit<RawGzipHeader, "hint">): number[] {
  const { mtime, os, isText, hasHeaderCrc, extra, name, comment } = header;
  const hint = level >= 9 ? 2 : level === 1 ? 4 : 0;
  const fields = (extra ? HAS_EXTRA : 0) | (name ? HAS_NAME : 0) | (comment ? HAS_COMMENT : 0);
  const flags = fields | (isText ? IS_TEXT : 0) | (hasHeaderCrc ? HAS_HEADER_CRC : 0);
  const fixed = [GZIP_MAGIC & 255, GZIP_MAGIC >> 8, DEFLATE_METHOD, flags, ...wordBytes(mtime), hint, os];
  if (flags === 0) return fixed;
  const sizedExtra = extra ? [extra.length & 255, extra.length >> 8, ...extra] : [];
  const bytes = fixed.concat(sizedExtra, name ? [...name, 0] : [], comment ? [...comment, 0] : []);
  return hasHeaderCrc ? bytes.concat(wordBytes(~bytes.reduce(crcOfByte, -1)).slice(0, 2)) : bytes;
}

export function zlibHeader(level: number, windowBits: number, dictionarySum: number | undefined): number[] {
  const method = ((windowBits - 8) << 4) | DEFLATE_METHOD;
  const hint = level < 2 ? 0 : level < 6 ? 1 : level === 6 ? 2 : 3;
  const flags = (hint << 6) | (dictionarySum === undefined ? 0 : ZLIB_HAS_DICTIONARY);
  const start = [method, flags + ZLIB_CHECK - (((method << 8) | flags) % ZLIB_CHECK)];
  return dictionarySum === undefined ? start : [...start, ...wordBytes(dictionarySum).reverse()];
}

export function trailer(format: DeflateFormat, sum: number, size: number): number[] {
  if (format === "deflate-raw") return [];
  return format === "gzip" ? [...wordBytes(sum), ...wordBytes(size)] : wordBytes(sum).reverse();
}
