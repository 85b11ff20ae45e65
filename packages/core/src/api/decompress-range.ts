import { jsDecodeKernels } from "../backend/js/decode-kernels.js";
import { decodeBlockInWorkspace } from "../format/block/decode-block.js";
import { MAX_HEADER_BYTES } from "../format/frame/constants.js";
import { FrameParser, truncated } from "../format/frame/frame-parser.js";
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
import { type RangeSource, type ReadAt, readerOf } from "./range-source.js";

const PADDING_READ_BYTES = 1 << 16;

interface LocatedBlock {
  readonly block: BlockPart;
  /** Where it is in the source. */
  readonly position: number;
  /** Where its bytes start in the decoded whole. */
  readonly decodedStart: number;
}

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

  const needed: LocatedBlock[] = [];
  let size = 0;
  for await (const located of blocksBefore(readAt, end)) {
    const overlap = Math.min(end, located.decodedStart + located.block.size) - Math.max(start, located.decodedStart);
    if (overlap <= 0) continue;
    size += overlap;
    checkOutputLimit(size, limit);
    needed.push(located);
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

/** Walks from header to header until the blocks reach decoded byte `end`. */
async function* blocksBefore(readAt: ReadAt, end: number): AsyncGenerator<LocatedBlock> {
  const parser = new FrameParser();
  let position = 0;
  let decodedStart = 0;
  let readBytes = MAX_HEADER_BYTES;
  do {
    const bytes = await readAt(position, readBytes);
    const part = parser.next(bytes, 0);
    if (part === undefined) return parser.finish(bytes.length);
    if (part.kind === "padding") readBytes = PADDING_READ_BYTES;
    if (part.kind === "block") {
      yield { block: part, position, decodedStart };
      decodedStart += part.size;
    }
    position += part.length;
  } while (decodedStart < end);
}
