// Node streams for DEFLATE, under the names that node:zlib gives them.

import type { Transform } from "node:stream";
import { CoderTransform, type Compressor, type NodeStreamOptions } from "../streams/node-transform.js";
import { Deflater, type DeflaterOptions } from "./api/deflate.js";
import { type InflaterOptions, inflaterOfAll } from "./api/inflate.js";
import type { DeflateFormat } from "./format/wrappers.js";

export type { Compressor, NodeStreamOptions } from "../streams/node-transform.js";

function compressor(format: DeflateFormat, options: DeflaterOptions & NodeStreamOptions): Compressor {
  return new CoderTransform(new Deflater(format, options), options, true);
}

/**
 * A Node `Transform` that writes gzip.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data"), createGzip(), createWriteStream("data.gz"));
 */
export function createGzip(options: DeflaterOptions & NodeStreamOptions = {}): Compressor {
  return compressor("gzip", options);
}

/** As `createGzip`, for the zlib wrapper. */
export function createDeflate(options: DeflaterOptions & NodeStreamOptions = {}): Compressor {
  return compressor("deflate", options);
}

/** As `createGzip`, for bare DEFLATE. */
export function createDeflateRaw(options: DeflaterOptions & NodeStreamOptions = {}): Compressor {
  return compressor("deflate-raw", options);
}

/**
 * A Node `Transform` that reads gzip. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data.gz"), createGunzip(), createWriteStream("data"));
 */
export function createGunzip(options: InflaterOptions & NodeStreamOptions = {}): Transform {
  return new CoderTransform(inflaterOfAll("gzip", options), options);
}

/** As `createGunzip`, for the zlib wrapper. */
export function createInflate(options: InflaterOptions & NodeStreamOptions = {}): Transform {
  return new CoderTransform(inflaterOfAll("deflate", options), options);
}

/** As `createGunzip`, for bare DEFLATE. */
export function createInflateRaw(options: InflaterOptions & NodeStreamOptions = {}): Transform {
  return new CoderTransform(inflaterOfAll("deflate-raw", options), options);
}
