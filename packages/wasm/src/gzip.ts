// Core's gzip entry with WebAssembly as the default backend. Each function takes its type, and so its docs, from core.
// The values are imported by name, because in CommonJS a namespace costs one more file to load and a getter for each call.
import type * as core from "@huffpack/core/gzip";
import {
  Deflater as CoreDeflater,
  Inflater as CoreInflater,
  adler32 as coreAdler32,
  crc32 as coreCrc32,
  deflate as coreDeflate,
  deflateRaw as coreDeflateRaw,
  deflateStream as coreDeflateStream,
  gunzip as coreGunzip,
  gzip as coreGzip,
  inflate as coreInflate,
  inflateRaw as coreInflateRaw,
  inflateStream as coreInflateStream,
} from "@huffpack/core/gzip";
import { DEFLATE, INFLATE } from "./gzip/modules.js";
import { withWasm } from "./wasm-module.js"; // own copy

export type {
  BinaryInput,
  DeflateFormat,
  DeflateOptions,
  DeflateParams,
  DeflaterOptions,
  DeflateStream,
  FlushKind,
  GzipHeader,
  HuffpackErrorCode,
  InflateOptions,
  InflaterOptions,
  Input,
  StopAtEndOption,
} from "@huffpack/core/gzip";
export { deflateBound, HuffpackError, readGzipHeader } from "@huffpack/core/gzip";

export const gzip: typeof core.gzip = (input, options, callback) =>
  coreGzip(input, withWasm(DEFLATE, options), callback);

export const deflate: typeof core.deflate = (input, options, callback) =>
  coreDeflate(input, withWasm(DEFLATE, options), callback);

export const deflateRaw: typeof core.deflateRaw = (input, options, callback) =>
  coreDeflateRaw(input, withWasm(DEFLATE, options), callback);

export const gunzip: typeof core.gunzip = (input, options, callback) =>
  coreGunzip(input, withWasm(INFLATE, options), callback);

export const inflate: typeof core.inflate = (input, options, callback) =>
  coreInflate(input, withWasm(INFLATE, options), callback);

export const inflateRaw: typeof core.inflateRaw = (input, options, callback) =>
  coreInflateRaw(input, withWasm(INFLATE, options), callback);

export const deflateStream: typeof core.deflateStream = (format, options) =>
  coreDeflateStream(format, withWasm(DEFLATE, options));

export const inflateStream: typeof core.inflateStream = (format, options) =>
  coreInflateStream(format, withWasm(INFLATE, options));

export const crc32: typeof core.crc32 = (input, previous, options) =>
  coreCrc32(input, previous, withWasm(INFLATE, options));

export const adler32: typeof core.adler32 = (input, previous, options) =>
  coreAdler32(input, previous, withWasm(INFLATE, options));

/** Core's `Deflater`, on WebAssembly by default. */
export class Deflater extends CoreDeflater {
  constructor(format: core.DeflateFormat, options?: core.DeflaterOptions) {
    super(format, withWasm(DEFLATE, options));
  }
}

/** Core's `Inflater`, on WebAssembly by default. */
export class Inflater extends CoreInflater {
  constructor(format: core.DeflateFormat, options?: core.InflaterOptions & core.StopAtEndOption) {
    super(format, withWasm(INFLATE, options));
  }
}
