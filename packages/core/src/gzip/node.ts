// Node streams for DEFLATE, under the names that node:zlib gives them.

import type { NodeStreamOptions } from "../streams/node-transform.js";
import type { DeflaterOptions } from "./api/deflate-options.js";
import { Deflater } from "./api/deflater.js";
import { type InflaterOptions, inflaterOfAll } from "./api/inflate.js";
import { without } from "./api/options.js";
import { type ZlibStream, ZlibTransform } from "./api/zlib-transform.js";
import type { DeflateFormat } from "./format/wrappers.js";

export type { Compressor, NodeStreamOptions } from "../streams/node-transform.js";
export type { ZlibStream } from "./api/zlib-transform.js";

/** The stream heeds `finishFlush` itself, and no stream of node:zlib heeds `info`. */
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
