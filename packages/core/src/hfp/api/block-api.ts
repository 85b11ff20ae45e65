import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import { byteCount, checkWhole, type IntoOption } from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import type { BackendOption } from "../../backend.js";
import { corrupt, truncated } from "../../errors.js";
import { MAX_LEVEL, sliceBytesAt } from "../encoder/levels.js";
import { decodeBlockInWorkspace } from "../format/block.js";
import {
  FRAME_HEADER_BYTES,
  MAX_HEADER_BYTES,
  readBlockHeader,
  writeEndMarker,
  writeFrameHeader,
} from "../format/frame.js";
import { encodeSlices } from "./encode-slices.js";
import { type CompressOptions, decodingKernels, encodeSettings } from "./options.js";

export interface ChecksumOption {
  /** Whether the frame's blocks carry checksums. Default `true`. */
  checksum?: boolean | undefined;
}

export interface DecodeBlockOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends BackendOption,
    ChecksumOption,
    IntoOption<Storage> {}

function position(name: string, value: number): number {
  if (byteCount(name, value) > Number.MAX_SAFE_INTEGER)
    throw new RangeError(`${name} must be a safe integer, got ${value}`);
  return value;
}

/**
 * How much input a level codes at once. Work that is cut at multiples of this gives the same bytes as `compress`.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const firstShare = input.subarray(0, 8 * sliceBytes(6));
 */
export function sliceBytes(level: number): number {
  return sliceBytesAt(checkWhole("level", level, 1, MAX_LEVEL));
}

/**
 * The bytes that start a frame.
 *
 * @example
 * const parts = [frameHeader(), encodeBlocks(input, 0), endMarker(input.length)];
 */
export function frameHeader({ checksum = true }: ChecksumOption = {}): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(FRAME_HEADER_BYTES);
  writeFrameHeader(bytes, 0, checksum);
  return bytes;
}

/**
 * Codes the input that stands at `offset` in a frame. `compressBound` sizes `into`.
 *
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const secondShare = encodeBlocks(input.subarray(cut), cut, { level: 6 });
 */
export function encodeBlocks<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  offset: number,
  options: CompressOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const settings = encodeSettings(options);
  const { into } = options;
  return encodeSlices(settings, binaryToBytes(input), position("offset", offset), false, into);
}

/**
 * The bytes that end a frame of `size` decoded bytes.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * file.write(endMarker(input.length));
 */
export function endMarker(size: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(MAX_HEADER_BYTES);
  return bytes.slice(0, writeEndMarker(bytes, 0, position("size", size)));
}

/**
 * Decodes and verifies the block that `input` starts with, header included.
 *
 * @throws {HuffpackError} If the block is damaged, cut short or of an unknown type.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const bytes = decodeBlock(packed.subarray(at, at + part.length), { checksum: part.hasChecksum });
 */
export function decodeBlock<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  options: DecodeBlockOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const kernels = decodingKernels(options);
  const hasChecksum = options.checksum ?? true;
  const into = intoBytes(options.into);
  const bytes = binaryToBytes(input);
  const block = readBlockHeader(bytes, 0, hasChecksum);
  if (block === undefined || block.length > bytes.length) throw truncated();
  if (block.kind === "end") throw corrupt("an end marker stands where a block should");
  return copyOut(decodeBlockInWorkspace(kernels, bytes, 0, block), 0, block.size, into);
}
