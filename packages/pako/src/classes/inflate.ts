import { bytesOf, type Data } from "../input.js";
import * as strings from "../utils/strings.js";
import { Z_BUF_ERROR, Z_FINISH, Z_NEED_DICT, Z_NO_FLUSH, Z_OK, Z_STREAM_END } from "../zlib/constants.js";
import * as zlib from "../zlib/inflate.js";
import type { InflateState } from "../zlib/inflate-state.js";
import { GZheader, type ZStream } from "../zlib/structures.js";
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
  type Loose,
  resultOf,
  type Stream,
  setUpStream,
} from "./stream.js";

export interface InflateOptions extends ChunkOptions {
  /** By default, zlib and gzip are both read. 8 to 15 is for zlib, 16 more for gzip, and a negative one for raw DEFLATE. */
  windowBits?: number | undefined;
  /** `"string"` reads the output as UTF-8, and makes the chunks and the result strings. */
  to?: "string" | "" | undefined;
  /** The same for the one-call functions alone. */
  toText?: boolean | undefined;
}

/** What these options make the output. */
export type Output<Options> = Options extends { to: "string" } | { toText: true } ? string : Uint8Array<ArrayBuffer>;

export interface InflateStream<Chunk = Uint8Array | string> extends Stream<InflateOptions, Chunk> {
  /** The fields of the first gzip header, once its `done` is set. */
  header: Omit<GZheader, "name" | "comment" | "extra"> & Record<"name" | "comment" | "extra", Loose>;
}

export function setUpInflate(stream: InflateStream, given?: InflateOptions): void {
  const options: InflateStream["options"] = { chunkSize: 1 << 16, windowBits: 0, to: "" };
  setUpStream(stream, options, given);
  const bits = Number(options.windowBits);
  if (options.raw && bits >= 0 && bits < 16) options.windowBits = -bits || -15;
  else if (bits === 0) options.windowBits = 32 + 15;
  else if (bits === 16 || bits === 32) options.windowBits = bits + 15;

  const { strm } = stream;
  checkSetUp(zlib.inflateInit2(strm, options.windowBits));
  stream.header = new GZheader();
  zlib.inflateGetHeader(strm, stream.header);
  const { dictionary } = options;
  if (!dictionary) return;
  options.dictionary = bytesOrUtf8(dictionary);
  if (options.raw) checkSetUp(zlib.inflateSetDictionary(strm, options.dictionary));
}

/** Takes the chunk out of the stream as text. A character that is not whole yet stays, and starts the next. */
export function takeText(strm: ZStream, coding: Pick<typeof strings, "buf2string" | "utf8border">): string {
  const { output, next_out: size } = strm;
  const border = coding.utf8border(output, size);
  const text = coding.buf2string(output, border);
  output.copyWithin(0, border, size);
  strm.next_out = size - border;
  strm.avail_out = output.length - strm.next_out;
  return text;
}

/** Inflates what there is room for, with the stream's dictionary if the data asks for it, and through gzip members. */
function inflateSome({ strm, options }: InflateStream, flush: number): number {
  let status = zlib.inflate(strm, flush);
  for (;;) {
    const { dictionary } = options;
    if (status === Z_NEED_DICT && dictionary && zlib.inflateSetDictionary(strm, dictionary as Data) === Z_OK) {
      status = zlib.inflate(strm, flush);
    }
    // A zero starts no header, so it is taken for padding.
    const isFollowed = status === Z_STREAM_END && strm.avail_in > 0 && strm.input[strm.next_in] !== 0;
    if (!isFollowed || !(strm.state as InflateState).isGzip) return status;
    zlib.inflateReset(strm);
    status = zlib.inflate(strm, flush);
  }
}

function giveChunk(stream: InflateStream, isLast: boolean): void {
  const { strm } = stream;
  if (stream.options.to === "string") {
    stream.onData(takeText(strm, strings));
  } else {
    stream.onData(takeChunk(strm, isLast));
    strm.next_out = strm.avail_out = 0;
  }
}

function push(this: InflateStream, data: Data | string, mode?: FlushMode): boolean {
  if (this.ended) return this.err === Z_OK;
  const { strm } = this;
  const flush = flushOf(mode);
  beginPush(this, bytesOf(data as Data));
  for (let isDrained = false; !isDrained; ) {
    makeRoom(strm, this.options.chunkSize);
    const status = inflateSome(this, flush);
    const isLast = status === Z_STREAM_END;
    if (!isLast && status !== Z_OK && status !== Z_BUF_ERROR) return endStream(this, status);
    isDrained = strm.avail_out > 0;
    if (strm.next_out > 0 && (!isDrained || isLast || flush > Z_NO_FLUSH)) giveChunk(this, isLast);
    if (isLast) return endStream(this, zlib.inflateEnd(strm));
  }
  if (flush !== Z_FINISH) return true;
  zlib.inflateEnd(strm);
  return endStream(this, Z_BUF_ERROR);
}

/**
 * Restores data chunk by chunk. It finds the end by itself, and `push(chunk, true)` makes data that has none an error.
 *
 * @throws {Error} For a bad option.
 * @example
 * const inflator = new Inflate({ to: "string" });
 * for (const chunk of chunks) inflator.push(chunk);
 * if (!inflator.err) console.log(inflator.result);
 */
export interface Inflate extends InflateStream<Loose> {}

export const Inflate = /* @__PURE__ */ constructorOf("Inflate", setUpInflate, { push }) as {
  new (options?: InflateOptions): Inflate;
  prototype: Inflate;
};

/** Gives all the output of a new stream at once, or `undefined` if the data is not sound and must go through `push`. */
export function inflateAll(stream: InflateStream, input: Uint8Array, hasOneMember: boolean): Uint8Array | undefined {
  const { strm, options } = stream;
  if (options.to === "string") return undefined;
  return (strm.state as InflateState).inflateAll(input, options.dictionary as Uint8Array | undefined, hasOneMember);
}

/**
 * Restores zlib or gzip data.
 *
 * @throws {Error} With zlib's message, for data that is damaged or cut short.
 * @example
 * const data = JSON.parse(inflate(packed, { toText: true }));
 */
export function inflate<const Options extends InflateOptions = object>(
  input: Data,
  options?: Options,
): Output<Options> {
  const stream: InflateStream = new Inflate(options);
  const bytes = bytesOf(input);
  let output: Uint8Array | string | undefined = isUnpatched(stream, push)
    ? inflateAll(stream, bytes, false)
    : undefined;
  if (output === undefined) {
    stream.push(bytes, true);
    output = resultOf(stream);
  }
  return (stream.options.toText && typeof output !== "string" ? strings.buf2string(output) : output) as Output<Options>;
}

/** `inflate`, for raw DEFLATE. */
export function inflateRaw<const Options extends InflateOptions = object>(
  input: Data,
  options?: Options,
): Output<Options> {
  return inflate(input, { ...options, raw: true }) as Output<Options>;
}
