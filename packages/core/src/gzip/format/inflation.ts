// Inflates one stream, a piece at a time. The formats are read by generators, written as if all the data were there.
// Each `yield` is a pause, for more input or for room in the output, and `nextPiece` supplies whichever is lacking.
import { checkOutputLimit } from "../../arguments/options.js";
import { corrupt, HuffpackError, truncated } from "../../errors.js";
import { checksumOf, checksumOfBytes } from "../backend/checksums.js";
import type { InflateKernels } from "../backend/inflate-kernels.js";
import { STOP_AT_END, STOP_PAUSED } from "../backend/inflate-map.js";
import { readDynamicCodes, useFixedCodes } from "./block-codes.js";
import { DYNAMIC_BLOCK, FIXED_BLOCK, MAX_STORED_BYTES, STORED_BLOCK } from "./block-header.js";
import { InflateBuffers } from "./inflate-buffers.js";
import {
  checksumOfFormat,
  checkTrailer,
  type DeflateFormat,
  emptyChecksum,
  parseGzipHeader,
  parseZlibHeader,
  trailerBytes,
  trailingData,
} from "./wrappers.js";

export interface InflateSettings {
  readonly kernels: InflateKernels;
  readonly format: DeflateFormat;
  readonly dictionary: Uint8Array | undefined;
  /** Whether to stop after the first stream or member, and leave whatever follows unread. */
  readonly stopAtEnd: boolean;
  readonly maxOutputBytes: number;
}

export class Inflation {
  declare readonly buffers: InflateBuffers;
  /** Whether the data has been read to its end and verified. */
  isFinished = false;
  /** How many streams or gzip members have been read and verified. */
  memberCount = 0;
  /** Where in the input the last of them ends. */
  #membersEnd = 0;
  readonly #settings: InflateSettings;
  readonly #steps: Generator<void, void>;
  #failure: { error: unknown } | undefined;
  /** Whether the last pause was for input. */
  #isStarved = false;
  #totalBytes = 0;
  // The checksum and size of the current member's output, up to the address `#summedEnd`.
  #sum = 0;
  #memberBytes = 0;
  #summedEnd = 0;

  constructor(settings: InflateSettings) {
    this.buffers = new InflateBuffers(settings.kernels);
    this.#settings = settings;
    this.#summedEnd = this.buffers.output;
    this.#steps = this.#readAll();
  }

  /** Whether there is nothing more to give. */
  get isComplete(): boolean {
    return this.isFinished && this.buffers.givenEnd === this.buffers.output;
  }

  /** How much input has been decoded. Trailing data does not count, though some was read to tell what it is. */
  get bytesRead(): number {
    const { loadedBytes, availableBytes } = this.buffers;
    const code = (this.#failure?.error as HuffpackError | undefined)?.code;
    return code === "TRAILING_DATA" ? this.#membersEnd : loadedBytes - availableBytes;
  }

  /**
   * Gives up to `maxBytes` of output as a short-lived view, or `undefined` if more input is needed or the data is
   * complete. A fault is thrown once the output before it has been given, and again on every later call.
   */
  nextPiece(maxBytes: number): Uint8Array | undefined {
    const { buffers } = this;
    const canGoOn = !this.isFinished && this.#failure === undefined && (!this.#isStarved || buffers.hasNews);
    if (canGoOn && buffers.givenEnd === buffers.output) this.#decode();

    const piece = buffers.give(maxBytes);
    if (buffers.givenEnd === buffers.output && (this.isFinished || this.#failure !== undefined)) buffers.release();
    if (piece === undefined && this.#failure !== undefined) throw this.#failure.error;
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
      this.#failure = { error };
    } finally {
      this.#sumOutput();
      this.#checkLimit();
    }
  }

  #checkLimit(): void {
    const { buffers } = this;
    this.#totalBytes += buffers.output - buffers.givenEnd;
    try {
      checkOutputLimit(this.#totalBytes, this.#settings.maxOutputBytes);
    } catch (error) {
      buffers.output -= this.#totalBytes - this.#settings.maxOutputBytes;
      this.isFinished = false;
      this.#failure = { error };
    }
  }

  #sumOutput(): void {
    const { kernels, output } = this.buffers;
    const name = checksumOfFormat(this.#settings.format);
    if (name !== undefined) this.#sum = checksumOf(kernels, name, this.#summedEnd, output, this.#sum);
    this.#memberBytes += output - this.#summedEnd;
    this.#summedEnd = output;
  }

  *#readAll(): Generator<void, void> {
    const { buffers } = this;
    const { format, stopAtEnd } = this.#settings;
    let isPadded = false;
    for (let isFirst = true; ; isFirst = false) {
      buffers.historyStart = buffers.output;
      if (format === "gzip") yield* parseGzipHeader(buffers, isFirst);
      else this.#useDictionary(format === "deflate" ? yield* parseZlibHeader(buffers) : undefined);
      this.#sum = emptyChecksum(format);
      this.#memberBytes = 0;
      this.#summedEnd = buffers.output;

      yield* readBlocks(buffers);
      while (buffers.availableBytes < trailerBytes(format)) yield;
      this.#sumOutput();
      checkTrailer(buffers, format, this.#sum, this.#memberBytes);
      this.memberCount++;
      this.#membersEnd = this.bytesRead;
      if (stopAtEnd) return;

      // Only gzip may go on: with another member, or with zeros up to the end, as tapes and block devices add them.
      for (; ; isPadded = true) {
        for (; buffers.availableBytes === 0; yield) if (buffers.isExhausted) return;
        if (format !== "gzip") throw trailingData();
        if (buffers.byte() !== 0) break;
      }
      if (isPadded) throw trailingData();
      buffers.bit -= 8;
    }
  }

  /** `neededSum` is what a zlib header asks for. Raw DEFLATE cannot say, and takes whichever dictionary is given. */
  #useDictionary(neededSum: number | undefined): void {
    const { kernels, format, dictionary } = this.#settings;
    if (
      neededSum !== undefined &&
      (dictionary === undefined || checksumOfBytes(kernels, "adler32", dictionary, 1) !== neededSum)
    ) {
      const which = `${dictionary === undefined ? "a" : "another"} dictionary`;
      throw new HuffpackError("NEEDS_DICTIONARY", `the data needs ${which}, whose Adler-32 is ${neededSum >>> 0}`);
    }
    if (dictionary !== undefined && (neededSum !== undefined || format === "deflate-raw"))
      this.buffers.prime(dictionary);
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
      if ((left ^ buffers.bits(16)) !== MAX_STORED_BYTES) throw corrupt("a stored block's size fails its check");
      for (left -= copyStored(buffers, left); left > 0; left -= copyStored(buffers, left)) yield;
      continue;
    }

    if (type === FIXED_BLOCK) buffers.codes = useFixedCodes(buffers.kernels);
    else if (type !== DYNAMIC_BLOCK) throw corrupt("a block's type is invalid");
    while (!hasCodes(buffers)) yield;

    let stop = buffers.decodeSymbols();
    for (; stop === STOP_PAUSED; stop = buffers.decodeSymbols()) yield;
    if (stop !== STOP_AT_END) throw corrupt("a block holds an invalid code");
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
