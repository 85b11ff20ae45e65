// Input is deflated a slice at a time. A slice may repeat the 32 KiB before it, but otherwise depends on no other, and
// ends on a whole byte. So one call, a stream and any number of threads give the same bytes. Every slice is full but the
// last, which may be empty; that lets a stream code a slice without knowing whether more will come.
import { checksumOf } from "../backend/checksums.js";
import type { DeflateKernels } from "../backend/deflate-kernels.js";
import { SLICE_BYTES } from "../backend/deflate-map.js";
import { BitWriter } from "../format/bit-writer.js";
import { MAX_STORED_BYTES } from "../format/block-header.js";
import { checksumOfFormat, type DeflateFormat, trailer } from "../format/wrappers.js";
import { writeStoredBlocks } from "../format/write-blocks.js";
import { encodeBlocks } from "./encode-blocks.js";
import { effortAt } from "./levels.js";

/** All that decides how a slice is coded. */
export interface SliceSettings {
  readonly kernels: DeflateKernels;
  readonly format: DeflateFormat;
  readonly level: number;
  readonly huffmanOnly: boolean;
}

/** gzip's header without a name, and its trailer. */
const MAX_WRAPPER_BYTES = 18;

/** Each stored block takes 5 bytes more than it holds, and a slice may end with a short one and the marker. */
export function deflatedBound(size: number): number {
  return size + 5 * Math.floor(size / MAX_STORED_BYTES) + 10 * (1 + Math.floor(size / SLICE_BYTES)) + MAX_WRAPPER_BYTES;
}

/**
 * Writes a slice's blocks to the workspace at `output`, and returns where they end. The slice is left in the source
 * region, after its history. One that is not the last ends with the marker of a sync flush.
 */
export function deflateSlice(
  { kernels, level, huffmanOnly }: SliceSettings,
  history: Uint8Array,
  slice: Uint8Array,
  isLast: boolean,
  output: number,
): number {
  const { workspace } = kernels;
  const { source } = workspace;
  if (history.length > 0) source.bytes.set(history);
  source.bytes.set(slice, history.length);
  const start = source.at + history.length;
  const end = start + slice.length;

  let writer = new BitWriter(workspace, output);
  if (end > start || isLast) {
    if (level > 0)
      encodeBlocks(kernels, writer, huffmanOnly ? undefined : effortAt(level, end - source.at), start, end, isLast);
    // Many blocks that each barely pay could together take more than storing all, which `deflatedBound` relies on.
    if (
      level === 0 ||
      writer.bit - 8 * output > 8 * slice.length + 40 * Math.max(1, Math.ceil(slice.length / MAX_STORED_BYTES))
    ) {
      writer = new BitWriter(workspace, output);
      writeStoredBlocks(writer, start, end, isLast);
    }
  }
  if (!isLast) writeStoredBlocks(writer, end, end, false);
  return writer.align();
}

/** Carries a checksum on over the slice that `deflateSlice` has just coded. */
export function sumSlice({ kernels, format }: SliceSettings, historyBytes: number, size: number, sum: number): number {
  const name = checksumOfFormat(format);
  const start = kernels.workspace.source.at + historyBytes;
  return name === undefined ? sum : checksumOf(kernels, name, start, start + size, sum);
}

/** How far a stream has come. */
export interface Progress {
  /** What goes before the next slice: the wrapper's header, or nothing once that is out. */
  readonly header: readonly number[];
  readonly sum: number;
  readonly size: number;
}

/** Codes a stream's next slice, with its header or trailer where due. The piece is a view of the workspace. */
export function deflatePiece(
  settings: SliceSettings,
  before: Progress,
  history: Uint8Array,
  slice: Uint8Array,
  isLast: boolean,
): [piece: Uint8Array, after: Progress] {
  const { bytes, deflated } = settings.kernels.workspace;
  let end = deflated.at;
  for (const byte of before.header) bytes[end++] = byte;
  end = deflateSlice(settings, history, slice, isLast, end);
  const sum = sumSlice(settings, history.length, slice.length, before.sum);
  const size = before.size + slice.length;
  if (isLast) for (const byte of trailer(settings.format, sum, size)) bytes[end++] = byte;
  return [bytes.subarray(deflated.at, end), { header: [], sum, size }];
}
