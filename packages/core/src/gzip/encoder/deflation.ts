// Input is deflated a slice at a time. A slice may repeat the 32 KiB before it, but otherwise depends on no other, and
// ends on a whole byte. So one call, a stream and any number of threads give the same bytes. Every slice is full but the
// last, which may be empty; that lets a stream code a slice without knowing whether more will come.

import { BitWriter } from "../../huffman/bit-writer.js";
import { checksumOf } from "../backend/checksums.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { SLICE_BYTES } from "../backend/deflate-map.js";
import { MAX_DEFLATE_LEVEL } from "../facts.js";
import { MAX_STORED_BYTES } from "../format/block-header.js";
import { checksumOfFormat, trailer } from "../format/wrappers.js";
import { writeStoredBlocks } from "../format/write-blocks.js";
import { encodeBlocks } from "./encode-blocks.js";
import type { MessageSearch } from "./message-search.js";
import type { SliceSettings } from "./settings.js";
import { writeTokensAsBlock } from "./smallest-block.js";
import { encodeSmallest } from "./smallest-level.js";

/** gzip's header without a name, and its trailer. */
const MAX_WRAPPER_BYTES = 18;

/** Each stored block takes 5 bytes more than it holds, and a slice may end with a short one and the marker. */
export function deflatedBound(size: number): number {
  return size + 5 * Math.floor(size / MAX_STORED_BYTES) + 10 * (1 + Math.floor(size / SLICE_BYTES)) + MAX_WRAPPER_BYTES;
}

/** What comes before a slice: those bytes, or the search of a stream whose history already ends with the slice. */
export type History = Uint8Array | MessageSearch;

/**
 * Writes a slice's blocks to the workspace at `output`, and returns where they end. One that is not the last ends with
 * the marker of a sync flush.
 */
function deflateSlice(
  settings: SliceSettings,
  history: History,
  slice: Uint8Array,
  isLast: boolean,
  output: number,
): number {
  const { kernels, level } = settings;
  const { workspace } = kernels;
  const { source, tokensAt } = workspace;
  const start = sliceAddress(settings, history);
  const end = start + slice.length;
  if (start > source.at) source.bytes.set(history as Uint8Array);
  workspace.bytes.set(slice, start);

  let writer = new BitWriter(workspace, output);
  if (end > start || isLast) {
    if (!ArrayBuffer.isView(history)) {
      const tokensEnd = TOKEN_BYTES * history.findTokens(slice.length, level, workspace.words, tokensAt / TOKEN_BYTES);
      writeTokensAsBlock(settings, writer, { start, end, tokensStart: tokensAt, tokensEnd }, isLast);
    } else if (level === MAX_DEFLATE_LEVEL && settings.matches === "any") {
      writer = encodeSmallest({ ...settings, level: level - 1 }, output, start, end, isLast);
    } else if (level > 0) {
      encodeBlocks(settings, writer, start, end, isLast);
    }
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

function sliceAddress({ kernels }: SliceSettings, history: History): number {
  return kernels.workspace.source.at + (ArrayBuffer.isView(history) ? history.length : 0);
}

/** Carries a checksum on over the slice that `deflateSlice` has just left in the workspace. */
function sumSlice(settings: SliceSettings, history: History, size: number, sum: number): number {
  const name = checksumOfFormat(settings.format);
  const start = sliceAddress(settings, history);
  return name === undefined ? sum : checksumOf(settings.kernels, name, start, start + size, sum);
}

/** Codes a slice apart from its stream, as a thread does. The coded bytes are a view of the workspace. */
export function deflateAlone(
  settings: SliceSettings,
  history: Uint8Array,
  slice: Uint8Array,
): { crc: number; coded: Uint8Array } {
  const { bytes, deflated } = settings.kernels.workspace;
  const end = deflateSlice(settings, history, slice, slice.length < SLICE_BYTES, deflated.at);
  return { crc: sumSlice(settings, history, slice.length, 0) >>> 0, coded: bytes.subarray(deflated.at, end) };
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
  history: History,
  slice: Uint8Array,
  isLast: boolean,
): [piece: Uint8Array, after: Progress] {
  const { bytes, deflated } = settings.kernels.workspace;
  let end = deflated.at;
  for (const byte of before.header) bytes[end++] = byte;
  end = deflateSlice(settings, history, slice, isLast, end);
  const sum = sumSlice(settings, history, slice.length, before.sum);
  const size = before.size + slice.length;
  if (isLast) for (const byte of trailer(settings.format, sum, size)) bytes[end++] = byte;
  return [bytes.subarray(deflated.at, end), { header: [], sum, size }];
}
