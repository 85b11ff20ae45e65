// zlib's calls for inflating. Each returns a status, and `Z_STREAM_ERROR` for a bad argument or a call out of turn.
import { bytesOf, type Data } from "../input.js";
import { Z_NO_FLUSH, Z_OK, Z_STREAM_ERROR } from "./constants.js";
import type { Wrappers } from "./header-reader.js";
import { InflateState } from "./inflate-state.js";
import type { GZheader, ZStream } from "./structures.js";

export const inflateInfo = "pako's inflate calls, by huffpack";

function stateOf(strm: ZStream): InflateState | undefined {
  const state = strm?.state as InflateState | undefined;
  return state?.direction === "inflate" ? state : undefined;
}

function start(strm: ZStream, wrappers: Wrappers): number {
  strm.state = new InflateState(wrappers);
  strm.total_in = strm.total_out = 0;
  strm.msg = "";
  if (wrappers.zlib || wrappers.gzip) strm.adler = Number(wrappers.zlib);
  return Z_OK;
}

/** Sets a stream up for the zlib format. */
export function inflateInit(strm: ZStream): number {
  return inflateInit2(strm, 15);
}

/**
 * Sets a stream up. `windowBits` is 8 to 15 for zlib, or 0 for any window. Add 16 for gzip, and 32 for either of the two.
 * A negative one is for raw DEFLATE.
 */
export function inflateInit2(strm: ZStream, windowBits: number): number {
  if (!strm) return Z_STREAM_ERROR;
  strm.state = null;
  const isRaw = windowBits < 0;
  const bits = isRaw ? -windowBits : windowBits & 15;
  if (windowBits >= 48 || (bits !== 0 && (bits < 8 || bits > 15))) return Z_STREAM_ERROR;
  return start(strm, { zlib: !isRaw && windowBits >> 4 !== 1, gzip: windowBits >= 16, windowBits: bits || 15 });
}

/** Starts on a new stream with the same settings. It forgets where `inflateGetHeader` said to put a header. */
export function inflateReset(strm: ZStream): number {
  const state = stateOf(strm);
  return state ? start(strm, state.wrappers) : Z_STREAM_ERROR;
}

export { inflateReset as inflateResetKeep };

/** Starts on a new stream with other settings. */
export function inflateReset2(strm: ZStream, windowBits: number): number {
  const state = stateOf(strm);
  const status = state ? inflateInit2(strm, windowBits) : Z_STREAM_ERROR;
  if (state && status !== Z_OK) strm.state = state;
  return status;
}

/** Asks for the fields of the gzip header, which are put in `header` once it has been read. */
export function inflateGetHeader(strm: ZStream, header: GZheader): number {
  const state = stateOf(strm);
  if (!state?.wrappers.gzip) return Z_STREAM_ERROR;
  state.header = header;
  header.done = false;
  return Z_OK;
}

/** For zlib after `Z_NEED_DICT`, where the wrong one gives `Z_DATA_ERROR`, and for raw DEFLATE before any input. */
export function inflateSetDictionary(strm: ZStream, dictionary: Data): number {
  return stateOf(strm)?.setDictionary(bytesOf(dictionary)) ?? Z_STREAM_ERROR;
}

/** Takes input and gives output until either runs out, or the data ends. After `Z_DATA_ERROR`, `msg` has the cause. */
export function inflate(strm: ZStream, flush: number = Z_NO_FLUSH): number {
  return stateOf(strm)?.inflate(strm, flush) ?? Z_STREAM_ERROR;
}

/** Drops the state. */
export function inflateEnd(strm: ZStream): number {
  if (!stateOf(strm)) return Z_STREAM_ERROR;
  strm.state = null;
  return Z_OK;
}
