// Core's gzip entry with WebAssembly as the default backend. Each function takes its type, and so its docs, from core.
import * as core from "@huffpack/core/gzip";
import { withDeflateKernels, withInflateKernels } from "./gzip/with-kernels.js";

export type {
  BinaryInput,
  DeflateFormat,
  DeflateOptions,
  DeflaterOptions,
  DeflateStream,
  GzipHeader,
  HuffpackErrorCode,
  InflateOptions,
  InflaterOptions,
  Input,
  StopAtEndOption,
} from "@huffpack/core/gzip";
export { deflateBound, HuffpackError, readGzipHeader } from "@huffpack/core/gzip";
export { Deflater, Inflater } from "./gzip/coders.js";

export const gzip: typeof core.gzip = (input, options) => core.gzip(input, withDeflateKernels(options));

export const deflate: typeof core.deflate = (input, options) => core.deflate(input, withDeflateKernels(options));

export const deflateRaw: typeof core.deflateRaw = (input, options) =>
  core.deflateRaw(input, withDeflateKernels(options));

export const gunzip: typeof core.gunzip = (input, options) => core.gunzip(input, withInflateKernels(options));

export const inflate: typeof core.inflate = (input, options) => core.inflate(input, withInflateKernels(options));

export const inflateRaw: typeof core.inflateRaw = (input, options) =>
  core.inflateRaw(input, withInflateKernels(options));

export const deflateStream: typeof core.deflateStream = (format, options) =>
  core.deflateStream(format, withDeflateKernels(options));

export const inflateStream: typeof core.inflateStream = (format, options) =>
  core.inflateStream(format, withInflateKernels(options));

export const crc32: typeof core.crc32 = (input, previous, options) =>
  core.crc32(input, previous, withInflateKernels(options));

export const adler32: typeof core.adler32 = (input, previous, options) =>
  core.adler32(input, previous, withInflateKernels(options));
