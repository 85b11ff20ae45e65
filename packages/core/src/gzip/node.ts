// A stand-in for the DEFLATE half of node:zlib. docs/api-gzip.md describes this entry.
import { type CallbackCall, callbackCall, type Direction, type SyncCall, syncCall } from "../streams/node-calls.js";
import type { NodeStreamOptions } from "../streams/node-transform.js";
import type { DeflaterOptions } from "./api/deflate-options.js";
import { Deflater } from "./api/deflater.js";
import { GuessingInflater } from "./api/guessing-inflater.js";
import { type InflaterOptions, inflaterOfAll } from "./api/inflate.js";
import { crc32 } from "./api/inspect.js";
import { without } from "./api/options.js";
import { constants } from "./api/zlib-constants.js";
import { type ZlibStream, ZlibTransform } from "./api/zlib-transform.js";
import type { DeflateFormat } from "./format/wrappers.js";

export type { InfoResult, NodeCallOptions } from "../streams/node-calls.js";
export type { Compressor, NodeStreamOptions } from "../streams/node-transform.js";
export { crc32 } from "./api/inspect.js";
export { constants } from "./api/zlib-constants.js";
export type { ZlibStream } from "./api/zlib-transform.js";

/** A stream or a call heeds these itself. */
function forCoder<Options extends object>(options: Options): Options {
  return without(options, "finishFlush", "info");
}

function writer(format: DeflateFormat, options: DeflaterOptions & NodeStreamOptions): ZlibStream {
  return new ZlibTransform(format, new Deflater(format, forCoder(options)), options);
}

function reader(format: DeflateFormat, options: InflaterOptions & NodeStreamOptions): ZlibStream {
  return new ZlibTransform(format, inflaterOfAll(format, forCoder(options)), options);
}

/**
 * A Node `Transform` that writes gzip.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data"), createGzip(), createWriteStream("data.gz"));
 */
export function createGzip(options: DeflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return writer("gzip", options);
}

/** As `createGzip`, for the zlib wrapper. */
export function createDeflate(options: DeflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return writer("deflate", options);
}

/** As `createGzip`, for bare DEFLATE. */
export function createDeflateRaw(options: DeflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return writer("deflate-raw", options);
}

/**
 * A Node `Transform` that reads gzip. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data.gz"), createGunzip(), createWriteStream("data"));
 */
export function createGunzip(options: InflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return reader("gzip", options);
}

/** As `createGunzip`, for the zlib wrapper. */
export function createInflate(options: InflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return reader("deflate", options);
}

/** As `createGunzip`, for bare DEFLATE. */
export function createInflateRaw(options: InflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return reader("deflate-raw", options);
}

/** As `createGunzip`, for gzip or the zlib wrapper, whichever the data is. */
export function createUnzip(options: InflaterOptions & NodeStreamOptions = {}): ZlibStream {
  return new ZlibTransform("gzip", new GuessingInflater(forCoder(options)), options);
}

function writing(format: DeflateFormat): Direction<DeflaterOptions> {
  return { coderOf: (options) => new Deflater(format, forCoder(options)), flushesOpenData: true };
}

function reading(format: DeflateFormat): Direction<InflaterOptions> {
  return { coderOf: (options) => inflaterOfAll(format, forCoder(options)) };
}

const GUESSING: Direction<InflaterOptions> = { coderOf: (options) => new GuessingInflater(forCoder(options)) };

// Each name with `Sync` gives a `Buffer`, and each without it hands one to a callback.
export const gzipSync: SyncCall<DeflaterOptions> = /* @__PURE__ */ syncCall(/* @__PURE__ */ writing("gzip"));
export const gzip: CallbackCall<DeflaterOptions> = /* @__PURE__ */ callbackCall(/* @__PURE__ */ writing("gzip"));
export const deflateSync: SyncCall<DeflaterOptions> = /* @__PURE__ */ syncCall(/* @__PURE__ */ writing("deflate"));
export const deflate: CallbackCall<DeflaterOptions> = /* @__PURE__ */ callbackCall(/* @__PURE__ */ writing("deflate"));
export const deflateRawSync: SyncCall<DeflaterOptions> = /* @__PURE__ */ syncCall(
  /* @__PURE__ */ writing("deflate-raw"),
);
export const deflateRaw: CallbackCall<DeflaterOptions> = /* @__PURE__ */ callbackCall(
  /* @__PURE__ */ writing("deflate-raw"),
);
export const gunzipSync: SyncCall<InflaterOptions> = /* @__PURE__ */ syncCall(/* @__PURE__ */ reading("gzip"));
export const gunzip: CallbackCall<InflaterOptions> = /* @__PURE__ */ callbackCall(/* @__PURE__ */ reading("gzip"));
export const inflateSync: SyncCall<InflaterOptions> = /* @__PURE__ */ syncCall(/* @__PURE__ */ reading("deflate"));
export const inflate: CallbackCall<InflaterOptions> = /* @__PURE__ */ callbackCall(/* @__PURE__ */ reading("deflate"));
export const inflateRawSync: SyncCall<InflaterOptions> = /* @__PURE__ */ syncCall(
  /* @__PURE__ */ reading("deflate-raw"),
);
export const inflateRaw: CallbackCall<InflaterOptions> = /* @__PURE__ */ callbackCall(
  /* @__PURE__ */ reading("deflate-raw"),
);
export const unzipSync: SyncCall<InflaterOptions> = /* @__PURE__ */ syncCall(GUESSING);
export const unzip: CallbackCall<InflaterOptions> = /* @__PURE__ */ callbackCall(GUESSING);

// biome-ignore format: one line for each kind of data reads better
export default {
  gzip, gzipSync, createGzip,
  deflate, deflateSync, createDeflate,
  deflateRaw, deflateRawSync, createDeflateRaw,
  gunzip, gunzipSync, createGunzip,
  inflate, inflateSync, createInflate,
  inflateRaw, inflateRawSync, createInflateRaw,
  unzip, unzipSync, createUnzip,
  constants, crc32,
};
