import type { Data } from "../input.js";
import {
  Z_DEFAULT_COMPRESSION,
  Z_DEFAULT_STRATEGY,
  Z_DEFLATED,
  Z_FINISH,
  Z_NO_FLUSH,
  Z_STREAM_END,
  Z_STREAM_ERROR,
} from "../zlib/constants.js";
import * as zlib from "../zlib/deflate.js";
import type { DeflateState } from "../zlib/deflate-state.js";
import type { Header } from "../zlib/structures.js";
import { makeRoom, takeChunk } from "./chunks.js";
import {
  beginPush,
  bytesOrUtf8,
  type ChunkOptions,
  checkSetUp,
  constructorOf,
  endStream,
  type FlushMode,
  flushOf,
  isUnpatched,
  resultOf,
  type Stream,
  setUpStream,
} from "./stream.js";
import { bytesToDeflate } from "./text.js";

export interface DeflateOptions extends ChunkOptions {
  /** 0 stores, 1 is fastest and 9 is smallest. The default is -1, which means 6. */
  level?: number | undefined;
  /** Matches reach back at most 2 to this power, from 8 to 15. Add 16 for gzip, or negate it for raw DEFLATE. */
  windowBits?: number | undefined;
  /** From 1 to 9. It changes nothing. */
  memLevel?: number | undefined;
  strategy?: number | undefined;
  method?: number | undefined;
  gzip?: boolean | undefined;
  header?: Header | undefined;
  /** It changes nothing. */
  legacyHash?: boolean | undefined;
}

export type DeflateStream = Stream<DeflateOptions>;

export function setUpDeflate(stream: DeflateStream, given?: DeflateOptions): void {
  const options: DeflateStream["options"] & { level: number; memLevel: number; strategy: number } = {
    level: Z_DEFAULT_COMPRESSION,
    method: Z_DEFLATED,
    chunkSize: 1 << 14,
    windowBits: 15,
    memLevel: 8,
    strategy: Z_DEFAULT_STRATEGY,
  };
  setUpStream(stream, options, given);
  const bits = Number(options.windowBits);
  if (options.raw && bits > 0) options.windowBits = -bits;
  else if (options.gzip && bits > 0 && bits < 16) options.windowBits = bits + 16;

  const { strm } = stream;
  const { level, windowBits, memLevel, strategy, header } = options;
  checkSetUp(zlib.deflateInit2(strm, level, Z_DEFLATED, windowBits, memLevel, strategy));
  if (header) zlib.deflateSetHeader(strm, header);
  const dictionary = options.dictionary ? bytesOrUtf8(options.dictionary) : undefined;
  if (!dictionary?.length) return;
  if (options.gzip && windowBits > 0) throw new Error("dictionary is not supported with gzip");
  checkSetUp(zlib.deflateSetDictionary(strm, dictionary));
}

function push(this: DeflateStream, data: Data | string, mode?: FlushMode): boolean {
  if (this.ended) return false;
  const { strm } = this;
  const flush = flushOf(mode);
  beginPush(this, bytesToDeflate(this, data, flush === Z_FINISH));
  for (let hasChunk = true; hasChunk; ) {
    makeRoom(strm, this.options.chunkSize);
    const status = zlib.deflate(strm, flush);
    if (status === Z_STREAM_ERROR) return endStream(this, status);
    const isLast = status === Z_STREAM_END;
    hasChunk = strm.next_out > 0 && (strm.avail_out === 0 || flush > Z_NO_FLUSH);
    if (hasChunk) this.onData(takeChunk(strm, isLast));
    if (isLast) return endStream(this, zlib.deflateEnd(strm));
    if (hasChunk) strm.avail_out = 0;
  }
  return true;
}

/**
 * Compresses chunk by chunk.
 *
 * @throws {Error} For a bad option.
 * @example
 * const deflator = new Deflate({ gzip: true });
 * deflator.push("hel");
 * deflator.push("lo", true);
 * send(deflator.result);
 */
export interface Deflate extends Stream<DeflateOptions, Uint8Array<ArrayBuffer>> {}

export const Deflate = /* @__PURE__ */ constructorOf("Deflate", setUpDeflate, { push }) as {
  new (options?: DeflateOptions): Deflate;
  prototype: Deflate;
};

/** Gives all the output of a new stream at once, which spares cutting it into chunks and joining them. */
export function deflateAll({ strm }: DeflateStream, input: Uint8Array): Uint8Array<ArrayBuffer> {
  return (strm.state as DeflateState).deflateAll(input);
}

/**
 * Compresses bytes, or a string as UTF-8, to the zlib format unless the options say otherwise.
 *
 * @throws {Error} For a bad option.
 * @example
 * const packed = deflate(JSON.stringify(data), { level: 9 });
 */
export function deflate(input: Data | string, options?: DeflateOptions): Uint8Array<ArrayBuffer> {
  const stream = new Deflate(options);
  if (isUnpatched(stream, push)) return deflateAll(stream, bytesOrUtf8(input));
  stream.push(input, true);
  return resultOf(stream);
}

/** `deflate`, to raw DEFLATE. */
export function deflateRaw(input: Data | string, options?: DeflateOptions): Uint8Array<ArrayBuffer> {
  return deflate(input, { ...options, raw: true });
}

/** `deflate`, to gzip. */
export function gzip(input: Data | string, options?: DeflateOptions): Uint8Array<ArrayBuffer> {
  return deflate(input, { ...options, gzip: true });
}
