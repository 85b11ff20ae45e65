import { bytesOf, type Data } from "../input.js";
import { buf2string } from "../utils/strings.js";
import { Z_BUF_ERROR, Z_FINISH, Z_NEED_DICT, Z_NO_FLUSH, Z_OK, Z_STREAM_END } from "../zlib/constants.js";
import * as zlib from "../zlib/inflate.js";
import type { InflateState } from "../zlib/inflate-state.js";
import { GZheader, type ZStream } from "../zlib/structures.js";
import { makeRoom, takeChunk } from "./chunks.js";
import { endOfZeros, joinMembers, pause, pauseOf, resume, settle, skipInputTo, startsHeader } from "./members.js";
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
import { cutCharacterOf, endText, giveText } from "./text.js";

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

/** Inflates what there is room for, with the stream's dictionary if the data asks for it, and through gzip members. */
function inflateSome({ strm, options }: InflateStream, flush: number): number {
  let status = zlib.inflate(strm, flush);
  for (;;) {
    const { dictionary } = options;
    if (status === Z_NEED_DICT && dictionary && zlib.inflateSetDictionary(strm, dictionary as Data) === Z_OK) {
      status = zlib.inflate(strm, flush);
    }
    if (status !== Z_STREAM_END || !(strm.state as InflateState).isGzip) return status;
    const start = endOfZeros(strm.input, strm.next_in);
    const isFollowed = start < strm.next_in + strm.avail_in && startsHeader(strm.input[start], start > strm.next_in);
    if (!isFollowed) return status;
    skipInputTo(strm, start);
    zlib.inflateReset(strm);
    status = zlib.inflate(strm, flush);
  }
}

function giveChunk(stream: InflateStream, isLast: boolean): void {
  const { strm } = stream;
  const chunk = takeChunk(strm, isLast);
  if (stream.options.to === "string") giveText(stream, chunk);
  else stream.onData(chunk);
  strm.next_out = strm.avail_out = 0;
}

/** Ends a stream whose data is complete. That is only a pause if a later push could bring another member. */
function complete(stream: InflateStream, mayGoOn: boolean): boolean {
  if (mayGoOn) pause(stream);
  else endText(stream);
  return endStream(stream, zlib.inflateEnd(stream.strm));
}

/** A push to a stream that has ended, which does something only during a pause. */
function pushAfterEnd(stream: InflateStream, data: Data | undefined, flush: number): boolean {
  const paused = pauseOf(stream);
  if (paused === undefined) return stream.err === Z_OK;
  // pako does not look at the data here, so a loop may pass on the `undefined` with which a reader ends.
  const input = bytesOf(data ?? []);
  const start = endOfZeros(input, 0);
  paused.isAfterZeros ||= start > 0;
  if (start < input.length && startsHeader(input[start], paused.isAfterZeros)) {
    resume(stream, paused);
    zlib.inflateReset(stream.strm);
    beginPush(stream, input);
    skipInputTo(stream.strm, start);
    return inflateInput(stream, flush);
  }
  if (start === input.length && flush !== Z_FINISH) return true;
  // No member can come any more, so a character that is still open is cut, and `onData` must hear of it.
  if (cutCharacterOf(stream) !== "") {
    resume(stream, paused);
    return complete(stream, false);
  }
  settle(stream);
  return true;
}

function push(this: InflateStream, data: Data | string, mode?: FlushMode): boolean {
  if (this.ended) return pushAfterEnd(this, data as Data, flushOf(mode));
  beginPush(this, bytesOf(data as Data));
  return inflateInput(this, flushOf(mode));
}

function inflateInput(stream: InflateStream, flush: number): boolean {
  const { strm } = stream;
  for (let isDrained = false; !isDrained; ) {
    makeRoom(strm, stream.options.chunkSize);
    const status = inflateSome(stream, flush);
    const isLast = status === Z_STREAM_END;
    if (!isLast && status !== Z_OK && status !== Z_BUF_ERROR) return endStream(stream, status);
    isDrained = strm.avail_out > 0;
    const mayGoOn = isLast && flush !== Z_FINISH && awaitsMember(strm);
    if (strm.next_out > 0 && (!isDrained || isLast || flush > Z_NO_FLUSH)) giveChunk(stream, isLast);
    if (isLast) return complete(stream, mayGoOn);
  }
  if (flush !== Z_FINISH) return true;
  zlib.inflateEnd(strm);
  return endStream(stream, Z_BUF_ERROR);
}

/** At the end of the data, whether it was a gzip member with nothing but zeros after it. */
function awaitsMember({ state, input, next_in: memberEnd }: ZStream): boolean {
  return (state as InflateState).isGzip && endOfZeros(input, memberEnd) === input.length;
}

/**
 * Restores data chunk by chunk. It finds the end by itself, and `push(chunk, true)` makes data that has none an error.
 * A push that ends with a gzip member ends the stream, but a later one with the next member makes it go on.
 *
 * @throws {Error} For a bad option.
 * @example
 * const inflator = new Inflate({ to: "string" });
 * for (const chunk of chunks) inflator.push(chunk);
 * if (!inflator.err) console.log(inflator.result);
 */
export interface Inflate extends InflateStream<Loose> {}

export const Inflate = /* @__PURE__ */ constructorOf("Inflate", setUpInflate, { push, onEnd: joinMembers }) as {
  new (options?: InflateOptions): Inflate;
  prototype: Inflate;
};

/** Gives all the output of a new stream at once, or `undefined` if the data is not sound and must go through `push`. */
export function inflateAll(stream: InflateStream, input: Uint8Array): Uint8Array | undefined {
  const { strm, options } = stream;
  return (strm.state as InflateState).inflateAll(input, options.dictionary as Uint8Array | undefined);
}

/**
 * Restores zlib data, or all the members of gzip data.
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
  let output: Uint8Array | string | undefined = isUnpatched(stream, push, joinMembers)
    ? inflateAll(stream, bytes)
    : undefined;
  if (output === undefined) {
    stream.push(bytes, true);
    output = resultOf(stream);
  }
  const isText = stream.options.toText || stream.options.to === "string";
  return (isText && typeof output === "object" ? buf2string(output) : output) as Output<Options>;
}

/** `inflate`, for raw DEFLATE. */
export function inflateRaw<const Options extends InflateOptions = object>(
  input: Data,
  options?: Options,
): Output<Options> {
  return inflate(input, { ...options, raw: true }) as Output<Options>;
}
