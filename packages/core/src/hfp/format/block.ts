// A block is a header, a payload and, if its frame says so, a checksum of its decoded bytes. The header's tag tells
// how the payload's sections are arranged: plain, as planes or an array, or as repeats.
import { corrupt, HuffpackError } from "../../errors.js";
import type { DecodeKernels } from "../backend/backend.js";
import { readArray } from "./arrays.js";
import { ByteReader } from "./fields.js";
import {
  type BlockPart,
  CHECKSUM_BYTES,
  MAX_HEADER_BYTES,
  TAG_PLANES,
  TAG_WIDE_PLAIN,
  writeBlockHeader,
} from "./frame.js";
import { readPlanes } from "./planes.js";
import { readRepeats } from "./repeats.js";
import { NARROW_KIND_BITS, readSections, WIDE_KIND_BITS } from "./sections.js";

/** A range of addresses in the workspace. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** The bytes that a block stands for. */
export interface BlockSource {
  /** Their address in the workspace. */
  readonly at: number;
  readonly size: number;
  /** Where they start within their frame. */
  readonly offset: number;
}

const header = /* @__PURE__ */ new Uint8Array(MAX_HEADER_BYTES);

/** The XXH32 seed of the block at a decoded offset: its low 32 bits XOR the rest. */
function checksumSeed(offset: number): number {
  return offset ^ (offset / 2 ** 32);
}

/** Must come before a block is coded or decoded. The source's size is that of the bytes that are in place already. */
export function startBlock(kernels: DecodeKernels, { at, size, offset }: BlockSource, hasChecksum: boolean): void {
  kernels.expectChecksum?.(hasChecksum ? at : 0, hasChecksum ? size : 0, checksumSeed(offset));
}

/** Makes a block of the bytes from `payload` up to `end`, by writing a header before it and any checksum after it. */
export function sealBlock(
  kernels: DecodeKernels,
  tag: number,
  { at, size, offset }: BlockSource,
  payload: number,
  end: number,
  hasChecksum: boolean,
): Extent {
  const { bytes, view } = kernels.workspace;
  const headerLength = writeBlockHeader(header, 0, tag, offset, size, end - payload);
  const start = payload - headerLength;
  for (let index = 0; index < headerLength; index++) bytes[start + index] = header[index];
  if (!hasChecksum) return { start, end };
  view.setInt32(end, kernels.checksum(at, size, checksumSeed(offset)), true);
  return { start, end: end + CHECKSUM_BYTES };
}

/** Decodes and verifies the block at `at`. The result is a view of the workspace: copy it before any other call. */
export function decodeBlockInWorkspace(
  kernels: DecodeKernels,
  input: Uint8Array,
  at: number,
  block: BlockPart,
): Uint8Array {
  const { bytes, view, plain, packed } = kernels.workspace;
  const { type, offset, size, length, headerLength, hasChecksum } = block;
  packed.bytes.set(input.subarray(at + headerLength, at + length));
  const payloadBytes = length - headerLength - (hasChecksum ? CHECKSUM_BYTES : 0);
  const reader = new ByteReader(bytes, packed.at, packed.at + payloadBytes);

  startBlock(kernels, { at: plain.at, size: 0, offset }, hasChecksum);
  const tag = input[at];
  const kindBits = tag >= TAG_WIDE_PLAIN ? WIDE_KIND_BITS : NARROW_KIND_BITS;
  if (type === "plain") readSections(kernels, reader, plain.at, size, kindBits);
  else if (type === "repeats") readRepeats(kernels, reader, plain.at, size, kindBits);
  else if (tag === TAG_PLANES) readPlanes(kernels, reader, size);
  else readArray(kernels, reader, size);

  if (reader.at !== reader.end) throw corrupt("a block's contents disagree with its size");
  if (hasChecksum && kernels.checksum(plain.at, size, checksumSeed(offset)) !== view.getInt32(reader.end, true)) {
    throw new HuffpackError("CHECKSUM_MISMATCH", `damaged data: the block at byte ${offset} fails its checksum`);
  }
  return plain.bytes.subarray(0, size);
}
