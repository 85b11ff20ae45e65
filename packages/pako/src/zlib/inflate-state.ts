// zlib's way of inflating, over core's. zlib stops at the byte where its input or its room runs out, while core's
// inflater decodes well ahead of what it has given. Two things bridge that:
//
// - Input that has been written to the inflater stays in `avail_in` until it has been decoded. So the bytes after the
//   end of the data are never taken, and a later call skips those that the inflater has already seen.
// - After each piece, one more byte is read. If the room is full, that shows whether output is waiting, or the end or a
//   fault is next, which zlib reports in the same call.

import { inflateKernels } from "#core/gzip/api/inflate-kernels.js";
import { WrappedInflation } from "#core/gzip/format/wrapped-inflation.js";
import { adler32, gunzip, inflate, inflateRaw } from "#core/gzip.js";
import { bytesAt, viewAt } from "../input.js";
import { flattenChunks } from "../utils/common.js";
import { Z_BUF_ERROR, Z_DATA_ERROR, Z_FINISH, Z_NEED_DICT, Z_OK, Z_STREAM_END, Z_STREAM_ERROR } from "./constants.js";
import { TOO_FAR_BACK, zlibMessageOf } from "./faults.js";
import { fillHeader, formatOf, HeaderReader, type Wrapper, type Wrappers } from "./header-reader.js";
import type { GZheader, ZStream } from "./structures.js";

/** The inflater copies this much at once, so the caller is free to move its input between calls. */
const FEED_BYTES = 60 << 10;
/** The bit of `data_type` that says that the last block has been reached. */
const IN_LAST_BLOCK = 64;
const NO_BYTE = -1;

/** How many bytes raw DEFLATE decodes to, or `undefined` if it is damaged or cut short. */
export function sizeOfRaw(input: Uint8Array, dictionary: Uint8Array | undefined): number | undefined {
  try {
    return inflateRaw(input, { dictionary, stopAtEnd: true }).length;
  } catch {
    return undefined;
  }
}

export class InflateState {
  /** Unlike `instanceof`, this holds when a program mixes the ES modules with the deep paths, which are CommonJS. */
  readonly direction = "inflate";
  readonly wrappers: Wrappers;
  /** Where the fields of a gzip header go. */
  header: GZheader | undefined;
  #headerReader: HeaderReader | undefined;
  #wrapper: Wrapper | undefined;
  #dictionary: Uint8Array | undefined;
  #inflater: WrappedInflation | undefined;
  /** How many bytes the inflater has been given, and how many of them have left `avail_in`. */
  #fedBytes = 0;
  #takenBytes = 0;
  /** The byte that was read after the last piece. */
  #waitingByte = NO_BYTE;
  /** Whether the inflater has nothing to give until it gets more input. */
  #isStarved = false;
  #hasFailed = false;

  constructor(wrappers: Wrappers) {
    this.wrappers = wrappers;
  }

  get isRaw(): boolean {
    return !this.wrappers.zlib && !this.wrappers.gzip;
  }

  get isGzip(): boolean {
    return this.#wrapper?.format === "gzip";
  }

  /** Raw DEFLATE takes any number before its first byte, one after the other. zlib takes the one that it has asked for. */
  setDictionary(dictionary: Uint8Array): number {
    const neededSum = this.#wrapper?.dictionarySum;
    if (this.#fedBytes > 0 || (!this.isRaw && neededSum === undefined)) return Z_STREAM_ERROR;
    if (!this.isRaw && (adler32(dictionary) | 0) !== neededSum) return Z_DATA_ERROR;
    this.#dictionary = flattenChunks([(this.isRaw && this.#dictionary) || [], dictionary]);
    this.#inflater = undefined;
    return Z_OK;
  }

  /**
   * What this input decodes to, in place of any other call. For all but sound data it gives `undefined`, and `inflate`
   * then says what is wrong.
   */
  inflateAll(input: Uint8Array, dictionary: Uint8Array | undefined): Uint8Array | undefined {
    try {
      if (this.isRaw) return inflateRaw(input, { dictionary: this.#dictionary, stopAtEnd: true });
      if (formatOf(this.wrappers, input[0], input[1]) === "gzip") return gunzip(input);
      return inflate(input, { dictionary, stopAtEnd: true });
    } catch {
      return undefined;
    }
  }

  inflate(strm: ZStream, flush: number): number {
    if (!strm.output || (!strm.input && strm.avail_in !== 0)) return Z_STREAM_ERROR;
    if (this.#hasFailed) return Z_DATA_ERROR;
    const { next_in: inputStart, next_out: outputStart } = strm;
    let status: number;
    try {
      status = this.#inflater ? Z_OK : this.#start(strm);
      // zlib leaves this call's input out of the total.
      if (status === Z_NEED_DICT) return status;
      if (this.#inflater) status = this.#decode(this.#inflater, strm);
    } catch (error) {
      const message = zlibMessageOf(error);
      // zlib looks for room before it looks where a match comes from. The inflater will throw again.
      this.#hasFailed = message !== TOO_FAR_BACK || strm.avail_out > 0;
      if (this.#hasFailed) strm.msg = message;
      status = this.#hasFailed ? Z_DATA_ERROR : Z_OK;
    }
    strm.total_in += strm.next_in - inputStart;
    strm.total_out += strm.next_out - outputStart;
    strm.data_type = status === Z_STREAM_END ? IN_LAST_BLOCK : 0;
    const isStuck = flush === Z_FINISH || (strm.next_in === inputStart && strm.next_out === outputStart);
    return status === Z_OK && isStuck ? Z_BUF_ERROR : status;
  }

  /** Makes the inflater, if the header has arrived and so has any dictionary that it asks for. */
  #start(strm: ZStream): number {
    if (!this.isRaw) {
      this.#headerReader ??= new HeaderReader(strm, this.wrappers);
      this.#wrapper ??= this.#headerReader.read();
      if (this.#wrapper === undefined) return Z_OK;
    }
    const wrapper = this.#wrapper;
    if (wrapper?.gzipFields && this.header) fillHeader(this.header, wrapper.gzipFields);
    if (wrapper?.dictionarySum !== undefined && this.#dictionary === undefined) {
      strm.adler = wrapper.dictionarySum;
      return Z_NEED_DICT;
    }
    this.#inflater = new WrappedInflation({
      kernels: inflateKernels({}),
      format: wrapper?.format ?? "deflate-raw",
      dictionary: this.#dictionary,
      stopAtEnd: true,
      maxOutputBytes: Infinity,
      startsAfterHeader: true,
    });
    return Z_OK;
  }

  // Throughout, the input at `next_in` is the byte after the first `#takenBytes` that the inflater was given.
  #decode(inflater: WrappedInflation, strm: ZStream): number {
    // The least that has been used. An inflater that asks for more has used all that it has, and uses at least one byte
    // of what it then gets. `bytesRead` says less if a fault lies inside a block's header.
    let usedBytes = 0;
    try {
      while (this.#isStarved || (this.#giveOutput(inflater, strm) && !inflater.isComplete)) {
        usedBytes = this.#fedBytes + 1;
        const seenBytes = this.#fedBytes - this.#takenBytes;
        const size = Math.min(strm.avail_in - seenBytes, FEED_BYTES);
        const more = size > 0 ? bytesAt(strm.input, strm.next_in + seenBytes, size) : undefined;
        this.#isStarved = !more?.length;
        if (!more?.length) break;
        inflater.buffers.push(more);
        this.#fedBytes += more.length;
      }
    } finally {
      this.#takeInput(strm, this.#isStarved ? this.#fedBytes : Math.max(usedBytes, inflater.bytesRead));
      if (!this.isRaw) strm.adler = inflater.sum | 0;
    }
    return inflater.isComplete && this.#waitingByte === NO_BYTE ? Z_STREAM_END : Z_OK;
  }

  /** While output waits, some input is left too, for a program that goes on until it has none. */
  #takeInput(strm: ZStream, usedBytes: number): void {
    const mostBytes = strm.avail_in - (this.#waitingByte === NO_BYTE ? 0 : 1);
    const size = Math.max(0, Math.min(usedBytes - this.#takenBytes, mostBytes));
    this.#takenBytes += size;
    strm.next_in += size;
    strm.avail_in -= size;
  }

  /** Moves output to the stream, and says whether that was all that the input so far holds. */
  #giveOutput(inflater: WrappedInflation, strm: ZStream): boolean {
    do {
      if (this.#waitingByte !== NO_BYTE) {
        if (!(strm.avail_out > 0)) return false;
        strm.output[strm.next_out++] = this.#waitingByte;
        strm.avail_out--;
        this.#waitingByte = NO_BYTE;
      }
      if (strm.avail_out > 0) {
        const room = viewAt(strm.output, strm.next_out, strm.avail_out);
        const piece = inflater.nextPiece(room.length);
        if (piece === undefined) return true;
        room.set(piece);
        strm.next_out += piece.length;
        strm.avail_out -= piece.length;
      }
      this.#waitingByte = inflater.nextPiece(1)?.[0] ?? NO_BYTE;
    } while (this.#waitingByte !== NO_BYTE);
    return true;
  }
}
