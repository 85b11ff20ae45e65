import { jsDecodeKernels } from "../backend/js/decode-kernels.js";
import { decodeBlockInWorkspace } from "../format/block/decode-block.js";
import { truncated } from "../format/frame/frame-parser.js";
import type { BlockPart } from "../format/frame/read-part.js";
import {
  byteCount,
  checkOutputLimit,
  chosenBackend,
  type DecoderOptions,
  ONE_CALL_MAX_OUTPUT_BYTES,
  outputLimit,
} from "./options.js";
import { outputFor } from "./output.js";
import { type RangeSource, readerOf } from "./range-source.js";
import { readParts } from "./read-parts.js";

/**
 * Restores the decoded bytes from `start` up to `end`, or to the end of the data if that comes first. It reads
 * the blocks that hold them, and of earlier blocks only the headers.
 *
 * @example
 * const page = await decompressRange(file, 1_000_000, 1_004_096);
 */
export async function decompressRange(
  source: RangeSource,
  start: number,
  end: number = Number.POSITIVE_INFINITY,
  options: DecoderOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const kernels = chosenBackend(options) ?? jsDecodeKernels();
  const limit = outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES);
  if (byteCount("start", start) > byteCount("end", end)) throw new RangeError(`start (${start}) is after end (${end})`);
  const readAt = readerOf(source);

  const needed: { block: BlockPart; position: number; decodedStart: number }[] = [];
  let size = 0;
  for await (const { part, position, decodedStart } of readParts(source)) {
    if (part.kind !== "block") continue;
    const overlap = Math.min(end, decodedStart + part.size) - Math.max(start, decodedStart);
    if (overlap > 0) {
      size += overlap;
      checkOutputLimit(size, limit);
      needed.push({ block: part, position, decodedStart });
    }
    if (decodedStart + part.size >= end) break;
  }

  const output = outputFor<ArrayBuffer>(size, undefined);
  for (const { block, position, decodedStart } of needed) {
    const bytes = await readAt(position, block.length);
    if (bytes.length < block.length) throw truncated();
    const decoded = decodeBlockInWorkspace(kernels, bytes, 0, block);
    output.set(
      decoded.subarray(Math.max(0, start - decodedStart), end - decodedStart),
      Math.max(0, decodedStart - start),
    );
  }
  return output;
}
