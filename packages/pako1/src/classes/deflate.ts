import { stringOfUnits } from "#pako/binary-strings.js";
import { makeRoom, setInput, takeChunk } from "#pako/classes/chunks.js";
import { deflateAll, setUpDeflate } from "#pako/classes/deflate.js";
import type { Output } from "#pako/classes/inflate.js";
import {
  bytesOrUtf8,
  constructorOf,
  type FlushMode,
  flushOf,
  isUnpatched,
  type Loose,
  type Stream,
} from "#pako/classes/stream.js";
import { bytesToDeflate } from "#pako/classes/text.js";
import {
  type Data,
  type DeflateOptions as LaterOptions,
  Z_BUF_ERROR,
  Z_DEFLATED,
  Z_FINISH,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  Z_STREAM_ERROR,
  Z_SYNC_FLUSH,
  zlibDeflate,
  zlibDeflateEnd,
} from "#pako/index.js";
import { assign } from "#pako/utils/common.js";
import { messages } from "#pako/zlib/messages.js";
import { widened } from "../window-bits.js";
import { endPush, endStream, marked, resultOf } from "./stream.js";

export interface DeflateOptions extends LaterOptions {
  /** `"string"` makes the chunks and the result binary strings, which have a character for each byte. */
  to?: "string" | "" | undefined;
}

type DeflateStream = Stream<DeflateOptions>;

function setUp(stream: DeflateStream, given?: DeflateOptions): void {
  const options: DeflateOptions = assign({ to: "" as const }, given);
  const { method = Z_DEFLATED, windowBits = 15, raw, gzip, dictionary } = options;
  if (method !== Z_DEFLATED || (gzip && !raw && windowBits > 0 && dictionary))
    throw new Error(messages[Z_STREAM_ERROR]);
  options.windowBits = widened(windowBits);
  setUpDeflate(stream, options);
}

function outputOf({ options }: DeflateStream, bytes: Uint8Array): Uint8Array | string {
  return options.to === "string" ? stringOfUnits(bytes) : bytes;
}

function push(this: DeflateStream, data: Data | string, mode?: FlushMode): boolean {
  if (this.ended) return false;
  const { strm } = this;
  const flush = flushOf(mode);
  const isFirst = strm.input === null;
  setInput(strm, bytesToDeflate(this, data, flush === Z_FINISH));
  // Half a surrogate pair gives no bytes yet, but to the program that push was not empty.
  const isHeldBack = strm.avail_in === 0 && typeof data === "string" && data !== "";
  // A push with nothing to do is an error. Later versions let the first one pass, even with no header to write.
  if (isFirst && !isHeldBack && this.options.windowBits < 0 && strm.avail_in === 0 && flush === Z_NO_FLUSH) {
    strm.msg = messages[Z_BUF_ERROR];
    return endStream(this, Z_BUF_ERROR);
  }
  for (let isFull = true; isFull; ) {
    makeRoom(strm, this.options.chunkSize);
    const status = zlibDeflate(strm, flush);
    const isLast = status === Z_STREAM_END;
    if (isHeldBack && status === Z_BUF_ERROR) {
      strm.msg = "";
      break;
    }
    if (!isLast && status !== Z_OK) return endStream(this, status);
    isFull = strm.avail_out === 0;
    if (isFull || flush === Z_FINISH || flush === Z_SYNC_FLUSH) this.onData(outputOf(this, takeChunk(strm, isLast)));
    if (isLast) return endStream(this, zlibDeflateEnd(strm));
  }
  return endPush(this, flush);
}

/**
 * Compresses chunk by chunk.
 *
 * @throws {Error} For a bad option.
 * @example
 * const deflator = new Deflate({ raw: true });
 * deflator.push(message, Z_SYNC_FLUSH);
 * send(deflator.result);
 */
export interface Deflate extends Stream<DeflateOptions, Loose> {}

export const Deflate = /* @__PURE__ */ constructorOf("Deflate", setUp, { push }) as {
  new (options?: DeflateOptions): Deflate;
  (options?: DeflateOptions): Deflate;
  prototype: Deflate;
};

type OneCall = <const Options extends DeflateOptions = object>(
  input: Data | string,
  options?: Options,
) => Output<Options>;

/**
 * Compresses bytes, or a string as UTF-8, to the zlib format unless the options say otherwise.
 *
 * @throws {Error} For a bad option.
 * @example
 * const packed = btoa(deflate(text, { to: "string" }));
 */
export const deflate = ((input, options) => {
  const stream: DeflateStream = new Deflate(options);
  if (isUnpatched(stream, push)) return outputOf(stream, deflateAll(stream, bytesOrUtf8(input)));
  stream.push(input, true);
  return resultOf(stream);
}) as OneCall;

/** `deflate`, to raw DEFLATE. */
export const deflateRaw: OneCall = (input, options) => deflate(input, marked(options, "raw"));

/** `deflate`, to gzip. */
export const gzip: OneCall = (input, options) => deflate(input, marked(options, "gzip"));
