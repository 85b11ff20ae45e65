// Core's gzip entry with WebAssembly as the default backend. Each function takes its type, and so its docs, from core.
import * as core from "@huffpack/core/gzip";
import { DEFLATE, INFLATE } from "./gzip/modules.js";
import { withWasm } from "./wasm-module.js";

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

export const gzip: typeof core.gzip = (input, options) => core.gzip(input, withWasm(DEFLATE, options));

export const deflate: typeof core.deflate = (input, options) => core.deflate(input, withWasm(DEFLATE, options));

export const deflateRaw: typeof core.deflateRaw = (input, options) =>
  core.deflateRaw(input, withWasm(DEFLATE, options));

export const gunzip: typeof core.gunzip = (input, options) => core.gunzip(input, withWasm(INFLATE, options));

export const inflate: typeof core.inflate = (input, options) => core.inflate(input, withWasm(INFLATE, options));

export const inflateRaw: typeof core.inflateRaw = (input, options) =>
  core.inflateRaw(input, withWasm(INFLATE, options));

export const deflateStream: typeof core.deflateStream = (format, options) =>
  core.deflateStream(format, withWasm(DEFLATE, options));

export const inflateStream: typeof core.inflateStream = (format, options) =>
  core.inflateStream(format, withWasm(INFLATE, options));

export const crc32: typeof core.crc32 = (input, previous, options) =>
  core.crc32(input, previous, withWasm(INFLATE, options));

export const adler32: typeof core.adler32 = (input, previous, options) =>
  core.adler32(input, previous, withWasm(INFLATE, options));

/** Core's `Deflater`, on WebAssembly by default. */
export class Deflater extends core.Deflater {
  constructor(format: core.DeflateFormat, options?: core.DeflaterOptions) {
    super(format, withWasm(DEFLATE, options));
  }
}

/** Core's `Inflater`, on WebAssembly by default. */
export class Inflater extends core.Inflater {
  constructor(format: core.DeflateFormat, options?: core.InflaterOptions & core.StopAtEndOption) {
    super(format, withWasm(INFLATE, options));
  }
}
