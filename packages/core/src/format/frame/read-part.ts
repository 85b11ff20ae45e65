import { MAX_BLOCK_BYTES } from "../../backend/constants.js";
import { corrupt, HuffpackError } from "../../errors.js";
import { ByteReader } from "../byte-reader.js";
import { headerCheck } from "./checks.js";
import {
  CHECKSUM_BYTES,
  FLAG_CHECKSUMS,
  FORMAT_VERSION,
  FRAME_HEADER_BYTES,
  MAGIC,
  MAX_PAYLOAD_EXCESS_BYTES,
  TAG_END,
  TAG_PLAIN,
  TAG_REPEATS,
} from "./constants.js";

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

export function newerFormat(what: string): HuffpackError {
  return new HuffpackError("NEWER_FORMAT", `unknown ${what}: written by a newer huffpack, or damaged`);
}

/** Says whether the bytes from `at` agree with the magic number for as far as they go. */
export function startsLikeFrame(bytes: Uint8Array, at: number): boolean {
  return MAGIC.every((byte, index) => at + index >= bytes.length || bytes[at + index] === byte);
}

/** Reads the frame header at `at`, or gives `undefined` if `bytes` end inside it. */
export function readFrameHeader(bytes: Uint8Array, at: number): FrameHeaderPart | undefined {
  if (!startsLikeFrame(bytes, at)) throw new HuffpackError("NOT_HUFFPACK", "not in huffpack format");
  if (at + FRAME_HEADER_BYTES > bytes.length) return undefined;
  const version = bytes[at + MAGIC.length];
  const flags = bytes[at + MAGIC.length + 1];
  if (version !== FORMAT_VERSION) throw newerFormat(`format version ${version}`);
  if (flags > FLAG_CHECKSUMS) throw newerFormat(`flags ${flags}`);
  return { kind: "header", length: FRAME_HEADER_BYTES, hasChecksums: flags === FLAG_CHECKSUMS };
}

/** Reads the block header or end marker at `at`, or gives `undefined` if `bytes` end inside it. */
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
  if (tag > TAG_REPEATS) throw newerFormat(`block type ${tag}`);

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
  return { kind: "block", length, type: BLOCK_TYPES[tag - TAG_PLAIN], offset, size, headerLength, hasChecksum };
}
