// Zstandard. docs/api-zstd.md describes this entry.
export type { BinaryInput, Input } from "./arguments/input.js";
export { HuffpackError, type HuffpackErrorCode, type HuffpackErrorReason } from "./errors.js";
export { type ZstdCompressOptions, ZstdEncoder, zstdCompress, zstdCompressBound } from "./zstd/api/compress.js";
export type { ZstdEncoderOptions } from "./zstd/api/compress-options.js";
export {
  ZstdDecoder,
  type ZstdDecoderOptions,
  type ZstdDecompressOptions,
  zstdDecompress,
} from "./zstd/api/decompress.js";
export { type ZstdCompressStream, zstdCompressStream, zstdDecompressStream } from "./zstd/api/web-streams.js";
export { zstdZipMethod } from "./zstd/bare.js";
