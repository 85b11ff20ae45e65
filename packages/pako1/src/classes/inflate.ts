import { lowBytesOf } from "#pako/binary-strings.js";
import { makeRoom, setInput, takeChunk } from "#pako/classes/chunks.js";
import { type InflateStream, inflateAll, type Output, setUpInflate } from "#pako/classes/inflate.js";
import { skipInputTo } from "#pako/classes/members.js";
import { constructorOf, type FlushMode, flushOf, isUnpatched, type Loose } from "#pako/classes/stream.js";
import { endText, giveText } from "#pako/classes/text.js";
import {
  type Data,
  type InflateOptions as LaterOptions,
  Z_BUF_ERROR,
  Z_FINISH,
  Z_NEED_DICT,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  Z_SYNC_FLUSH,
  zlibInflateEnd,
  zlibInflateReset,
  zlibInflateSetDictionary,
} from "#pako/index.js";
import { bytesOf } from "#pako/input.js";
import { assign } from "#pako/utils/common.js";
import type { InflateState } from "#pako/zlib/inflate-state.js";
import { messages } from "#pako/zlib/messages.js";
import { buf2string } from "../utils/strings.js";
import { inflate as zlibInflate } from "../zlib/inflate.js";
import { endPush, endStream, marked, resultOf } from "./stream.js";
import { isWholeWithoutEnd, nextMemberOf } from "./whole-input.js";

export type InflateOptions = Omit<LaterOptions, "toText">;

function bytesOrBinaryString(data: Data | string): Uint8Array {
  return typeof data === "string" ? lowBytesOf(data) : bytesOf(data);
}

function setUp(stream: InflateStream, given?: InflateOptions): void {
  const options: InflateOptions = assign({}, given);
  options.chunkSize ??= 1 << 14;
  setUpInflate(stream, options);
}

/** The streams of one-call functions. Any other stops after a member, where readers of bgzip start a new one. */
const readingAllMembers = /* @__PURE__ */ new WeakSet<InflateStream>();

/** Inflates what there is room for, with the stream's dictionary if the data asks for it. */
function inflateSome(stream: InflateStream): number {
  const { strm, options } = stream;
  const status = zlibInflate(strm, Z_NO_FLUSH);
  if (status === Z_NEED_DICT && options.dictionary) return zlibInflateSetDictionary(strm, options.dictionary as Data);
  const mayGoOn = status === Z_STREAM_END && readingAllMembers.has(stream) && (strm.state as InflateState).isGzip;
  const start = mayGoOn ? nextMemberOf(strm) : undefined;
  if (start === undefined) return status;
  skipInputTo(strm, start);
  return zlibInflateReset(strm);
}

function giveChunk(stream: InflateStream, isLast: boolean): void {
  const chunk = takeChunk(stream.strm, isLast);
  if (stream.options.to === "string") giveText(stream, chunk, { keepsMark: true });
  else stream.onData(chunk);
}

function push(this: InflateStream, data: Data | string, mode?: FlushMode): boolean {
  if (this.ended) return false;
  const { strm } = this;
  const flush = flushOf(mode);
  setInput(strm, bytesOrBinaryString(data));
  let isLast = false;
  for (let isFirst = true, isFull = false; !isLast && (isFirst || isFull || strm.avail_in > 0); isFirst = false) {
    makeRoom(strm, this.options.chunkSize);
    const status = inflateSome(this);
    isLast = status === Z_STREAM_END;
    // To find nothing to do is an error only for an empty push.
    if (!isLast && status !== Z_OK && (isFirst || status !== Z_BUF_ERROR)) return endStream(this, status);
    isFull = strm.avail_out === 0;
    const isFlushed = strm.avail_in === 0 && (flush === Z_FINISH || flush === Z_SYNC_FLUSH);
    if (strm.next_out > 0 && (isFull || isLast || isFlushed)) giveChunk(this, isLast);
  }
  if (!isLast && flush !== Z_FINISH) return endPush(this, flush);
  // Data that is cut short is no error.
  endText(this);
  return endStream(this, zlibInflateEnd(strm));
}

/**
 * Restores data chunk by chunk, up to the end of its first gzip member.
 *
 * @throws {Error} For a bad option.
 * @example
 * const inflator = new Inflate({ raw: true });
 * inflator.push(message, Z_SYNC_FLUSH);
 * if (!inflator.err) use(inflator.result);
 */
export interface Inflate extends InflateStream<Loose> {}

export const Inflate = /* @__PURE__ */ constructorOf("Inflate", setUp, { push }) as {
  new (options?: InflateOptions): Inflate;
  (options?: InflateOptions): Inflate;
  prototype: Inflate;
};

type OneCall = <const Options extends InflateOptions = object>(
  input: Data | string,
  options?: Options,
) => Output<Options>;

/**
 * Restores zlib data, or all the members of gzip data. The data may stop at a flush.
 *
 * @throws {string} zlib's message, for data that is damaged or cut short.
 * @example
 * const text = inflate(atob(packed), { to: "string" });
 */
export const inflate = ((input, options) => {
  const stream: InflateStream = new Inflate(options);
  const bytes = bytesOrBinaryString(input);
  const output = isUnpatched(stream, push) ? inflateAll(stream, bytes) : undefined;
  if (output !== undefined) return stream.options.to === "string" ? buf2string(output) : output;
  readingAllMembers.add(stream);
  const firstState = stream.strm.state as InflateState;
  stream.push(bytes, true);
  const result = resultOf(stream);
  // `data_type` is 0 once data has been read, until its end.
  const hasRunOut = stream.strm.data_type === 0;
  if (hasRunOut && !isWholeWithoutEnd(stream, firstState, bytes)) throw messages[Z_BUF_ERROR];
  return result;
}) as OneCall;

/** `inflate`, for raw DEFLATE. */
export const inflateRaw: OneCall = (input, options) => inflate(input, marked(options, "raw"));
