// gzip, zlib and raw DEFLATE. docs/api-gzip.md describes this entry.
export type { BinaryInput, Input } from "./arguments/input.js";
export { HuffpackError, type HuffpackErrorCode, type HuffpackErrorReason } from "./errors.js";
export { type DeflateOptions, deflate, deflateBound, deflateRaw, gzip } from "./gzip/api/deflate.js";
export type { DeflateParams, DeflaterOptions } from "./gzip/api/deflate-options.js";
export { Deflater, type FlushKind } from "./gzip/api/deflater.js";
export {
  gunzip,
  type InflateOptions,
  Inflater,
  type InflaterOptions,
  inflate,
  inflateRaw,
  type StopAtEndOption,
} from "./gzip/api/inflate.js";
export { adler32, crc32, readGzipHeader } from "./gzip/api/inspect.js";
export { type DeflateStream, deflateStream, inflateStream } from "./gzip/api/web-streams.js";
export type { DeflateFormat, GzipHeader } from "./gzip/format/wrappers.js";
