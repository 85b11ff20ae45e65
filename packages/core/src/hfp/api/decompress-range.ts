import { byteCount, checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES, outputLimit } from "../../arguments/options.js";
import { outputFor } from "../../arguments/output.js";
import { type RangeSource, readerOf } from "../../arguments/range-source.js";
import { truncated } from "../../errors.js";
import type { DecodeKernels } from "../backend/backend.js";
import { decodeBlockInWorkspace } from "../format/block.js";
import type { BlockPart } from "../format/frame.js";
import { type DecoderOptions, decodingKernels } from "./options.js";
import { readParts } from "./read-parts.js";

/** A block that holds part of a range. */
interface NeededBlock {
  readonly block: BlockPart;
  /** Where the block stands in the source. */
  readonly position: number;
  /** The part of its decoded bytes that lies in the range. */
  readonly from: number;
  readonly to: number;
}

/** Finds a range's blocks by their headers. Throws once they hold more of it than `limit` bytes. */
async function* neededBlocks(
  source: RangeSource,
  start: number,
  end: number,
  limit: number,
): AsyncGenerator<NeededBlock> {
  if (byteCount("start", start) > byteCount("end", end)) throw new RangeError(`start (${start}) is after end (${end})`);
  let size = 0;
  for await (const { part, position, decodedStart } of readParts(source)) {
    if (part.kind !== "block") continue;
    const from = Math.max(0, start - decodedStart);
    const to = Math.min(part.size, end - decodedStart);
    if (from < to) {
      size += to - from;
      checkOutputLimit(size, limit);
      yield { block: part, position, from, to };
    }
    if (decodedStart + part.size >= end) return;
  }
}

/** Reads a block and hands `use` its part of the range, as a view of the workspace. */
async function withPiece<Result>(
  kernels: DecodeKernels,
  source: RangeSource,
  { block, position, from, to }: NeededBlock,
  use: (piece: Uint8Array) => Result,
): Promise<Result> {
  const bytes = await readerOf(source)(position, block.length);
  if (bytes.length < block.length) throw truncated();
  return use(decodeBlockInWorkspace(kernels, bytes, 0, block).subarray(from, to));
}

/**
 * Restores the decoded bytes from `start` up to `end`, or to the end of the data if that comes first. It reads
 * the blocks that hold them, and of earlier blocks only the headers.
 *
 * @throws {HuffpackError} For data that is not `.hfp`, is damaged or cut short, or passes the output limit.
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const page = await decompressRange(file, 1_000_000, 1_004_096);
 */
export async function decompressRange(
  source: RangeSource,
  start: number,
  end: number = Infinity,
  options: DecoderOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const kernels = decodingKernels(options);
  const blocks: NeededBlock[] = [];
  for await (const needed of neededBlocks(source, start, end, outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES))) {
    blocks.push(needed);
  }
  const output = outputFor<ArrayBuffer>(
    blocks.reduce((size, { from, to }) => size + to - from, 0),
    undefined,
  );
  let done = 0;
  for (const needed of blocks) {
    await withPiece(kernels, source, needed, (piece) => output.set(piece, done));
    done += needed.to - needed.from;
  }
  return output;
}

/**
 * The same a block at a time, for the command: a range may then be of any size, and there is no limit unless one is
 * given. The source is never asked for a position before the one that it was last asked for, so it may be a pipe.
 */
export async function* decompressRangePieces(
  source: RangeSource,
  start: number,
  end: number,
  options: DecoderOptions,
): AsyncGenerator<Uint8Array, void> {
  const kernels = decodingKernels(options);
  for await (const needed of neededBlocks(source, start, end, outputLimit(options, Infinity))) {
    yield await withPiece(kernels, source, needed, (piece) => piece.slice());
  }
}
