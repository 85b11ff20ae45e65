// zlib's calls for deflating. Each returns a status, and `Z_STREAM_ERROR` for a bad argument or a call out of turn.
import { Deflater } from "#core/gzip.js";
import { bytesOf, type Data } from "../input.js";
import { flattenChunks } from "../utils/common.js";
import {
  Z_BEST_COMPRESSION,
  Z_BLOCK,
  Z_DATA_ERROR,
  Z_DEFAULT_COMPRESSION,
  Z_DEFAULT_STRATEGY,
  Z_DEFLATED,
  Z_FIXED,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_ERROR,
  Z_UNKNOWN,
} from "./constants.js";
import { type DeflateSettings, DeflateState } from "./deflate-state.js";
import { messages } from "./messages.js";
import type { Header, ZStream } from "./structures.js";

export const deflateInfo = "pako's deflate calls, by huffpack";

function stateOf(strm: ZStream): DeflateState | undefined {
  const state = strm?.state as DeflateState | undefined;
  return state?.direction === "deflate" ? state : undefined;
}

/** Gives the status, and notes it in the stream if it is an error. */
function noted(strm: ZStream, status: number): number {
  if (status < 0 && strm) strm.msg = messages[status];
  return status;
}

function start(strm: ZStream, settings: DeflateSettings, header?: Header): number {
  strm.state = new DeflateState(settings, header);
  strm.total_in = strm.total_out = 0;
  strm.data_type = Z_UNKNOWN;
  strm.adler = settings.format === "gzip" ? 0 : 1;
  return Z_OK;
}

/** Sets a stream up for the zlib format. */
export function deflateInit(strm: ZStream, level: number): number {
  return deflateInit2(strm, level, Z_DEFLATED, 15, 8, Z_DEFAULT_STRATEGY);
}

/** Sets a stream up. `windowBits` is 8 to 15 for zlib, 16 more for gzip, and negative for raw DEFLATE. */
export function deflateInit2(
  strm: ZStream,
  level: number,
  method: number,
  windowBits: number,
  memLevel: number,
  strategy: number,
): number {
  const format = windowBits < 0 ? "deflate-raw" : windowBits > 15 ? "gzip" : "deflate";
  const bits = Math.abs(windowBits) - (format === "gzip" ? 16 : 0);
  const isValid =
    Number.isInteger(Number(level)) &&
    level >= Z_DEFAULT_COMPRESSION &&
    level <= Z_BEST_COMPRESSION &&
    method === Z_DEFLATED &&
    // A window of 8 bits is really one of 9, which only a zlib header can tell the reader.
    bits >= (format === "deflate" ? 8 : 9) &&
    bits <= 15 &&
    !(memLevel < 1 || memLevel > 9 || strategy < 0 || strategy > Z_FIXED);
  if (!strm || !isValid) return noted(strm, Z_STREAM_ERROR);
  return start(strm, { format, level: Number(level), strategy, windowBits: Math.max(9, bits) });
}

/** Starts a new stream with the same settings and header. */
export function deflateReset(strm: ZStream): number {
  const state = stateOf(strm);
  return state ? start(strm, state.settings, state.header) : noted(strm, Z_STREAM_ERROR);
}

export { deflateReset as deflateResetKeep };

/** For gzip, before the first call of `deflate`. */
export function deflateSetHeader(strm: ZStream, header: Header): number {
  const state = stateOf(strm);
  if (state?.settings.format !== "gzip") return Z_STREAM_ERROR;
  state.header = header;
  return Z_OK;
}

/** A `Deflater` works this out, so that a bundle which only deflates needs no module for inflating. */
function adler32Of(bytes: Uint8Array): number {
  const deflater = new Deflater("deflate", { level: 0 });
  deflater.write(bytes);
  deflater.end();
  while (deflater.read() !== undefined);
  return deflater.checksum | 0;
}

/** For zlib and raw DEFLATE, before the first call of `deflate`. A second one follows the first. */
export function deflateSetDictionary(strm: ZStream, dictionary: Data): number {
  const state = stateOf(strm);
  if (!state || state.hasStarted || state.settings.format === "gzip") return Z_STREAM_ERROR;
  const { format, windowBits } = state.settings;
  const added = bytesOf(dictionary);
  state.dictionary = flattenChunks([state.dictionary ?? [], added]);
  if (format === "deflate") strm.adler = adler32Of(state.dictionary);
  // zlib counts what it takes into its window as input.
  strm.total_in += Math.min(added.length, 1 << windowBits);
  return Z_OK;
}

/** Takes input and gives output until either runs out. `Z_STREAM_END` means that `Z_FINISH` has given all. */
export function deflate(strm: ZStream, flush: number = Z_NO_FLUSH): number {
  const state = flush < Z_NO_FLUSH || flush > Z_BLOCK ? undefined : stateOf(strm);
  return noted(strm, state ? state.deflate(strm, flush) : Z_STREAM_ERROR);
}

/** Drops the state. `Z_DATA_ERROR` means that the stream was left unfinished. */
export function deflateEnd(strm: ZStream): number {
  const state = stateOf(strm);
  if (!state) return Z_STREAM_ERROR;
  strm.state = null;
  return noted(strm, state.hasStarted && !state.isFinishing ? Z_DATA_ERROR : Z_OK);
}
