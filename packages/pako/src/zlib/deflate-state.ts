// zlib's way of deflating, over a `Deflater`. zlib writes into the room that it is given and stops when that is full,
// while a `Deflater` gives whole pieces. So a piece waits here, and no more input is taken until it has gone out.
import { MAX_FIELD_BYTES } from "#core/gzip/format/wrappers.js";
import { type DeflateFormat, Deflater, type DeflaterOptions, deflate, deflateRaw, gzip } from "#core/gzip.js";
import { lowBytesOf } from "../binary-strings.js";
import { bytesAt, bytesOf } from "../input.js";
import {
  Z_BLOCK,
  Z_BUF_ERROR,
  Z_FINISH,
  Z_FULL_FLUSH,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  Z_STREAM_ERROR,
} from "./constants.js";
import type { Header, ZStream } from "./structures.js";

/** A `Deflater` codes this much at once, without copying it first. */
const FEED_BYTES = 1 << 19;
const UNIX = 3;
const NO_FLUSH_YET = -1;

/** A flush without new input does something only if it is stronger than the last. */
const strengthOf = (flush: number): number => (flush === Z_BLOCK ? Z_NO_FLUSH + 0.5 : flush);

/** A name or comment ends at its first zero. */
function fieldOf(text: string | null | undefined): Uint8Array | undefined {
  if (!text) return undefined;
  const bytes = lowBytesOf(String(text)).subarray(0, MAX_FIELD_BYTES);
  return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
}

function headerOptions({ text, time = 0, os = 0, extra, name, comment, hcrc }: Header): DeflaterOptions {
  return {
    isText: Boolean(text),
    mtime: time >>> 0,
    os: os & 255,
    extra: extra ? bytesOf(extra).subarray(0, extra.length & MAX_FIELD_BYTES) : undefined,
    name: fieldOf(name),
    comment: fieldOf(comment),
    hasHeaderCrc: Boolean(hcrc),
  };
}

export interface DeflateSettings {
  readonly format: DeflateFormat;
  readonly level: number;
  readonly strategy: number;
  readonly windowBits: number;
}

export class DeflateState {
  /** Unlike `instanceof`, this holds when a program mixes the ES modules with the deep paths, which are CommonJS. */
  readonly direction = "deflate";
  readonly settings: DeflateSettings;
  header: Header | undefined;
  dictionary: Uint8Array | undefined;
  /** Whether all the input has been taken, under `Z_FINISH`. */
  isFinishing = false;
  /** It is made by the first call, since a header or dictionary may come until then. */
  #deflater: Deflater | undefined;
  /** Output that has found no room yet. */
  readonly #pieces: Uint8Array[] = [];
  /** The flush of the last call, unless that ran out of room. */
  #lastFlush = NO_FLUSH_YET;
  /** The strongest flush that has been made since the last input. */
  #madeFlush = Z_NO_FLUSH;

  constructor(settings: DeflateSettings, header?: Header) {
    this.settings = settings;
    this.header = header;
  }

  get hasStarted(): boolean {
    return this.#deflater !== undefined;
  }

  /** The whole stream for this input, in place of any other call. */
  deflateAll(input: Uint8Array): Uint8Array<ArrayBuffer> {
    const { format } = this.settings;
    return (format === "gzip" ? gzip : format === "deflate" ? deflate : deflateRaw)(input, this.#options());
  }

  deflate(strm: ZStream, flush: number): number {
    if (strm.avail_out === 0) return Z_BUF_ERROR;
    if (!strm.output || (!strm.input && strm.avail_in !== 0)) return Z_STREAM_ERROR;
    if (this.isFinishing && flush !== Z_FINISH) return Z_STREAM_ERROR;
    const isIdle = this.#pieces.length === 0 && strm.avail_in === 0 && flush !== Z_FINISH;
    const isRepeat = strengthOf(flush) <= strengthOf(this.#lastFlush);
    this.#lastFlush = flush;
    if (isIdle ? isRepeat : this.isFinishing && strm.avail_in !== 0) return Z_BUF_ERROR;

    this.#deflater ??= new Deflater(this.settings.format, this.#options());
    for (let isAllTaken = this.isFinishing; this.#giveOutput(strm) && !isAllTaken; ) {
      isAllTaken = this.#takeInput(this.#deflater, strm, flush);
    }
    if (strm.avail_out === 0) this.#lastFlush = NO_FLUSH_YET;
    return this.isFinishing && this.#pieces.length === 0 ? Z_STREAM_END : Z_OK;
  }

  #options(): DeflaterOptions {
    const { format, level, strategy, windowBits } = this.settings;
    if (format === "gzip") return { level, strategy, windowBits, ...headerOptions(this.header ?? { os: UNIX }) };
    return { level, strategy, windowBits, dictionary: this.dictionary };
  }

  /** Says whether all that was waiting has found room. */
  #giveOutput(strm: ZStream): boolean {
    const pieces = this.#pieces;
    while (pieces.length > 0 && strm.avail_out > 0) {
      const piece = pieces[0];
      const size = Math.min(piece.length, strm.avail_out);
      strm.output.set(size < piece.length ? piece.subarray(0, size) : piece, strm.next_out);
      strm.next_out += size;
      strm.avail_out -= size;
      strm.total_out += size;
      if (size < piece.length) pieces[0] = piece.subarray(size);
      else pieces.shift();
    }
    return pieces.length === 0;
  }

  /** Codes some input, with the flush if it is the last, and says whether it was. The deflater keeps no view of it. */
  #takeInput(deflater: Deflater, strm: ZStream, flush: number): boolean {
    const size = Math.min(strm.avail_in, FEED_BYTES);
    if (size > 0) {
      deflater.write(bytesAt(strm.input, strm.next_in, size));
      strm.next_in += size;
      strm.avail_in -= size;
      strm.total_in += size;
      this.#madeFlush = Z_NO_FLUSH;
    }
    const isLast = !(strm.avail_in > 0);
    if (isLast && flush === Z_FINISH) {
      deflater.end();
      this.isFinishing = true;
    } else if (isLast && strengthOf(flush) > strengthOf(this.#madeFlush)) {
      deflater.flush(flush === Z_FULL_FLUSH ? "full" : "sync");
      this.#madeFlush = flush;
    }
    for (let piece = deflater.read(); piece !== undefined; piece = deflater.read()) this.#pieces.push(piece);
    if (this.settings.format !== "deflate-raw") strm.adler = deflater.checksum | 0;
    return isLast;
  }
}
