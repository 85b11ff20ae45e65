// Inflates one stream, a piece at a time. The formats are read by generators, written as if all the data were there.
// Each `yield` is a pause, for more input or for room in the output, and `nextPiece` supplies whichever is lacking.
import { checkOutputLimit } from "../../arguments/options.js";
import { corrupt, truncated } from "../../errors.js";
import { type ChecksumName, checksumOf } from "../backend/checksums.js";
import { STOP_AT_END, STOP_INVALID_DISTANCE, STOP_PAUSED } from "../backend/inflate-map.js";
import { readDynamicCodes, useFixedCodes } from "./block-codes.js";
import { DYNAMIC_BLOCK, FIXED_BLOCK, MAX_STORED_BYTES, STORED_BLOCK } from "./block-header.js";
import type { InflateBuffers } from "./inflate-buffers.js";

/** Reads bare DEFLATE blocks. `WrappedInflation` adds the headers and trailers around them. */
export class Inflation {
  declare readonly buffers: InflateBuffers;
  /** Whether the data has been read to its end and verified. */
  isFinished = false;
  /** The checksum of the output, as far as it has been decoded. */
  sum = 0;
  protected summedBytes = 0;
  readonly #checksum: ChecksumName | undefined;
  readonly #maxOutputBytes: number;
  readonly #steps: Generator<void, void>;
  protected failure: { error: unknown } | undefined;
  /** Whether the last pause was for input. */
  #isStarved = false;
  #totalBytes = 0;
  /** The address up to which the output has been summed. */
  #summedEnd: number;

  constructor(buffers: InflateBuffers, checksum: ChecksumName | undefined, maxOutputBytes: number) {
    this.buffers = buffers;
    this.#checksum = checksum;
    this.#maxOutputBytes = maxOutputBytes;
    this.#summedEnd = buffers.output;
    this.#steps = this.read();
  }

  /** Whether there is nothing more to give. */
  get isComplete(): boolean {
    return this.isFinished && this.buffers.givenEnd === this.buffers.output;
  }

  /** How much input has been decoded. */
  get bytesRead(): number {
    return this.buffers.loadedBytes - this.buffers.availableBytes;
  }

  /**
   * Gives up to `maxBytes` of output as a short-lived view, or `undefined` if more input is needed or the data is
   * complete. A fault is thrown once the output before it has been given, and again on every later call.
   */
  nextPiece(maxBytes: number): Uint8Array | undefined {
    const { buffers } = this;
    const canGoOn = !this.isFinished && this.failure === undefined && (!this.#isStarved || buffers.hasNews);
    if (canGoOn && buffers.givenEnd === buffers.output) this.#decode();

    const piece = buffers.give(maxBytes);
    if (buffers.givenEnd === buffers.output && (this.isFinished || this.failure !== undefined)) buffers.release();
    if (piece === undefined && this.failure !== undefined) throw this.failure.error;
    return piece;
  }

  #decode(): void {
    const { buffers } = this;
    buffers.enter();
    this.#isStarved = false;
    if (buffers.outputRoom <= 0) {
      buffers.slide();
      this.#summedEnd = buffers.output;
    }
    try {
      if (buffers.availableBytes === 0) buffers.load();
      while (!this.#steps.next().done) {
        if (buffers.outputRoom <= 0) return;
        if (buffers.load()) continue;
        if (buffers.hasEnded) throw truncated();
        this.#isStarved = true;
        return;
      }
      this.isFinished = true;
    } catch (error) {
      this.failure = { error };
    } finally {
      this.sumOutput();
      this.#checkLimit();
    }
  }

  #checkLimit(): void {
    const { buffers } = this;
    this.#totalBytes += buffers.output - buffers.givenEnd;
    try {
      checkOutputLimit(this.#totalBytes, this.#maxOutputBytes);
    } catch (error) {
      buffers.output -= this.#totalBytes - this.#maxOutputBytes;
      this.isFinished = false;
      this.failure = { error };
    }
  }

  protected sumOutput(): void {
    const { kernels, output } = this.buffers;
    const name = this.#checksum;
    if (name !== undefined) this.sum = checksumOf(kernels, name, this.#summedEnd, output, this.sum);
    this.summedBytes += output - this.#summedEnd;
    this.#summedEnd = output;
  }

  /** Starts the checksum and the size afresh, with the output that comes next. */
  protected startSum(sum: number): void {
    this.sum = sum;
    this.summedBytes = 0;
    this.#summedEnd = this.buffers.output;
  }

  /** Reads all that the stream holds. It first runs in `nextPiece`. */
  protected read(): Generator<void, void> {
    return readBlocks(this.buffers);
  }
}

/** Reads DEFLATE blocks up to and including the last, and the rest of its byte. */
function* readBlocks(buffers: InflateBuffers): Generator<void, void> {
  for (let isLast = false; !isLast; ) {
    while (buffers.availableBits < 3) yield;
    isLast = buffers.bits(1) === 1;
    const type = buffers.bits(2);
    if (type === STORED_BLOCK) {
      buffers.skipToByte();
      while (buffers.availableBytes < 4) yield;
      let left = buffers.bits(16);
      if ((left ^ buffers.bits(16)) !== MAX_STORED_BYTES)
        throw corrupt("a stored block's size fails its check", "STORED_SIZE");
      for (left -= copyStored(buffers, left); left > 0; left -= copyStored(buffers, left)) yield;
      continue;
    }

    if (type === FIXED_BLOCK) buffers.codes = useFixedCodes(buffers.kernels);
    else if (type !== DYNAMIC_BLOCK) throw corrupt("a block's type is invalid", "BLOCK_TYPE");
    while (!hasCodes(buffers)) yield;

    let stop = buffers.decodeSymbols();
    for (; stop === STOP_PAUSED; stop = buffers.decodeSymbols()) yield;
    if (stop !== STOP_AT_END) {
      throw corrupt(
        `a block holds an invalid code for ${stop === STOP_INVALID_DISTANCE ? "distances" : "literals"}`,
        stop === STOP_INVALID_DISTANCE ? "DISTANCE" : "LITERAL",
      );
    }
    buffers.codes = undefined;
  }
  buffers.skipToByte();
}

/** Reads a dynamic block's codes if they have arrived. Their header is taken whole or not at all, even if it is faulty. */
function hasCodes(buffers: InflateBuffers): boolean {
  const { bit } = buffers;
  try {
    buffers.codes ??= readDynamicCodes(buffers);
    return buffers.codes !== undefined;
  } finally {
    if (buffers.codes === undefined) buffers.bit = bit;
  }
}

/** Copies as much of a stored block as has arrived and fits, and returns how much that is. */
function copyStored(buffers: InflateBuffers, wantedBytes: number): number {
  const size = Math.min(wantedBytes, buffers.availableBytes, buffers.outputRoom);
  if (size <= 0) return 0;
  const start = buffers.bit >> 3;
  buffers.kernels.workspace.bytes.copyWithin(buffers.output, start, start + size);
  buffers.bit += 8 * size;
  buffers.output += size;
  return size;
}
