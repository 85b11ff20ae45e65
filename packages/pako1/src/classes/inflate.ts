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
  zlibInflateSetDictionary,
} from "@huffpack/pako";
import {
  assign,
  bytesOf,
  constructorOf,
  encodeLaxly,
  type FlushMode,
  flushOf,
  type InflateStream,
  inflateAll,
  isUnpatched,
  type Loose,
  lowBytesOf,
  makeRoom,
  type Output,
  setInput,
  setUpInflate,
  takeChunk,
  takeText,
} from "@huffpack/pako/internal";
import * as strings from "../utils/strings.js";
import { inflate as zlibInflate } from "../zlib/inflate.js";
import { endPush, endStream, marked, resultOf } from "./stream.js";

export type InflateOptions = Omit<LaterOptions, "toText">;

function bytesOrBinaryString(data: Data | string): Uint8Array {
  return typeof data === "string" ? lowBytesOf(data) : bytesOf(data);
}

function setUp(stream: InflateStream, given?: InflateOptions): void {
  const options: InflateOptions = assign({}, given);
  options.chunkSize ??= 1 << 14;
  if (options.dictionary && typeof options.dictionary === "string")
    options.dictionary = encodeLaxly(options.dictionary);
  setUpInflate(stream, options);
}

/** Inflates what there is room for, with the stream's dictionary if the data asks for it. */
function inflateSome({ strm, options }: InflateStream): number {
  const status = zlibInflate(strm, Z_NO_FLUSH);
  return status === Z_NEED_DICT && options.dictionary
    ? zlibInflateSetDictionary(strm, options.dictionary as Data)
    : status;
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
    if (strm.next_out > 0 && (isFull || isLast || flush === Z_FINISH || flush === Z_SYNC_FLUSH)) {
      this.onData(this.options.to === "string" ? takeText(strm, strings) : takeChunk(strm, isLast));
    }
  }
  // Data that is cut short is no error.
  return isLast || flush === Z_FINISH ? endStream(this, zlibInflateEnd(strm)) : endPush(this, flush);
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
 * Restores zlib or gzip data. Of data that is cut short, it gives what there is.
 *
 * @throws {string} zlib's message, for data that is damaged.
 * @example
 * const text = inflate(atob(packed), { to: "string" });
 */
export const inflate = ((input, options) => {
  const stream: InflateStream = new Inflate(options);
  const bytes = bytesOrBinaryString(input);
  const output = isUnpatched(stream, push) ? inflateAll(stream, bytes, true) : undefined;
  if (output !== undefined) return output;
  stream.push(bytes, true);
  return resultOf(stream);
}) as OneCall;

/** `inflate`, for raw DEFLATE. */
export const inflateRaw: OneCall = (input, options) => inflate(input, marked(options, "raw"));
