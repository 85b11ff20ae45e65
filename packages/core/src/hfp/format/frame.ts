// The framing of .hfp data. A file is one or more frames, and a frame is made of three kinds of part:
//
//   frame header   magic number | version | flags
//   block          tag | decoded offset | decoded size | payload size | check byte | payload | checksum
//   end marker     tag | decoded size of the frame
//
// This file writes and reads each part's header. frame-parser.ts checks their order, and block.ts handles payloads.
import { corrupt, HuffpackError } from "../../errors.js";
import { MAX_BLOCK_BYTES, MAX_PAYLOAD_EXCESS_BYTES } from "../constants.js";
import { ByteReader, MAX_VARINT_BYTES, writeVarint } from "./fields.js";

/** 0x89 cannot start UTF-8 text and does not survive a 7-bit channel; then "HFP". */
export const MAGIC = [0x89, 0x48, 0x46, 0x50] as const;
const FORMAT_VERSION = 1;
const FLAG_CHECKSUMS = 1;
export const FRAME_HEADER_BYTES = 6;

// A block or the end marker starts with one of these tags.
export const TAG_PLAIN = 1;
export const TAG_PLANES = 2;
export const TAG_REPEATS = 3;
// The same three types, with sections of more kinds. The second also has more shapes.
export const TAG_WIDE_PLAIN = 4;
export const TAG_ARRAY = 5;
export const TAG_WIDE_REPEATS = 6;
export const LAST_BLOCK_TAG = TAG_WIDE_REPEATS;
export const TAG_END = 0xff;

export const CHECKSUM_BYTES = 4;
/** No frame header, block header or end marker is longer than this. */
export const MAX_HEADER_BYTES = 2 + 3 * MAX_VARINT_BYTES;

/** Huffman coding alone, any array of numbers, or repeats as levels 2 to 9 find them. */
export type BlockType = "plain" | "planes" | "repeats";
const BLOCK_TYPES: readonly BlockType[] = ["plain", "planes", "repeats"];

// In every part, `length` is the number of encoded bytes that it takes in all.

export interface FrameHeaderPart {
  readonly kind: "header";
  readonly length: number;
  readonly hasChecksums: boolean;
}

export interface BlockPart {
  readonly kind: "block";
  readonly length: number;
  readonly type: BlockType;
  /** Where the block's decoded bytes start within its frame. */
  readonly offset: number;
  /** How many bytes it decodes to. */
  readonly size: number;
  readonly headerLength: number;
  readonly hasChecksum: boolean;
}

export interface EndMarkerPart {
  readonly kind: "end";
  readonly length: number;
  /** How many bytes the whole frame decodes to. */
  readonly size: number;
}

/** The byte that ends a block header. Any one damaged byte before it changes it, since 33 is odd. */
export function headerCheck(bytes: Uint8Array, start: number, end: number): number {
  let check = 0;
  for (let at = start; at < end; at++) check = (check * 33 + bytes[at]) & 255;
  return check;
}

export function newerFormat(what: string): HuffpackError {
  return new HuffpackError("NEWER_FORMAT", `unknown ${what}: written by a newer huffpack, or damaged`);
}

/** Says whether the bytes from `at` agree with the magic number for as far as they go. */
export function startsLikeFrame(bytes: Uint8Array, at: number): boolean {
  return MAGIC.every((byte, index) => at + index >= bytes.length || bytes[at + index] === byte);
}

/**
 * Reads the frame header at `at`, or gives `undefined` if `bytes` end inside it.
 *
 * @throws {HuffpackError} `NOT_HUFFPACK` or `NEWER_FORMAT`.
 */
export function readFrameHeader(bytes: Uint8Array, at: number): FrameHeaderPart | undefined {
  if (!startsLikeFrame(bytes, at)) throw new HuffpackError("NOT_HUFFPACK", "not in huffpack format");
  if (at + FRAME_HEADER_BYTES > bytes.length) return undefined;
  const version = bytes[at + MAGIC.length];
  const flags = bytes[at + MAGIC.length + 1];
  if (version !== FORMAT_VERSION) throw newerFormat(`format version ${version}`);
  if (flags > FLAG_CHECKSUMS) throw newerFormat(`flags ${flags}`);
  return { kind: "header", length: FRAME_HEADER_BYTES, hasChecksums: flags === FLAG_CHECKSUMS };
}

/**
 * Reads the block header or end marker at `at`, or gives `undefined` if `bytes` end inside it.
 *
 * @throws {HuffpackError} `CORRUPT` or `NEWER_FORMAT`.
 */
export function readBlockHeader(
  bytes: Uint8Array,
  at: number,
  hasChecksum: boolean,
): BlockPart | EndMarkerPart | undefined {
  const reader = new ByteReader(bytes, at, bytes.length);
  const tag = reader.byte();
  if (reader.overran) return undefined;
  if (tag === TAG_END) {
    const size = reader.varint();
    return reader.overran ? undefined : { kind: "end", length: reader.at - at, size };
  }
  if (tag === 0) throw corrupt("zeros where a block should start");
  if (tag > LAST_BLOCK_TAG) throw newerFormat(`block type ${tag}`);

  const offset = reader.varint();
  const size = reader.varint();
  const payloadBytes = reader.varint();
  const check = reader.byte();
  if (reader.overran) return undefined;
  if (check !== headerCheck(bytes, at, reader.at - 1)) throw corrupt("a block header fails its check");
  if (size === 0 || size > MAX_BLOCK_BYTES || payloadBytes > size + MAX_PAYLOAD_EXCESS_BYTES) {
    throw corrupt("a block's sizes are out of range");
  }
  const headerLength = reader.at - at;
  const length = headerLength + payloadBytes + (hasChecksum ? CHECKSUM_BYTES : 0);
  return {
    kind: "block",
    length,
    type: BLOCK_TYPES[tag - (tag < TAG_WIDE_PLAIN ? TAG_PLAIN : TAG_WIDE_PLAIN)],
    offset,
    size,
    headerLength,
    hasChecksum,
  };
}

// Each function below writes at `at` and returns where its bytes end.

export function writeFrameHeader(bytes: Uint8Array, at: number, hasChecksums: boolean): number {
  for (let index = 0; index < MAGIC.length; index++) bytes[at + index] = MAGIC[index];
  bytes[at + MAGIC.length] = FORMAT_VERSION;
  bytes[at + MAGIC.length + 1] = hasChecksums ? FLAG_CHECKSUMS : 0;
  return at + FRAME_HEADER_BYTES;
}

export function writeBlockHeader(
  bytes: Uint8Array,
  at: number,
  tag: number,
  offset: number,
  size: number,
  payloadBytes: number,
): number {
  bytes[at] = tag;
  let end = writeVarint(bytes, at + 1, offset);
  end = writeVarint(bytes, end, size);
  end = writeVarint(bytes, end, payloadBytes);
  bytes[end] = headerCheck(bytes, at, end);
  return end + 1;
}

export function writeEndMarker(bytes: Uint8Array, at: number, totalBytes: number): number {
  bytes[at] = TAG_END;
  return writeVarint(bytes, at + 1, totalBytes);
}
