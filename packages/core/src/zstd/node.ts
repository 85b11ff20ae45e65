// Node streams for Zstandard, under the names that node:zlib gives them.
import { CoderTransform, type Compressor, type NodeStreamOptions } from "../streams/node-transform.js";
import { ZstdEncoder } from "./api/compress.js";
import type { ZstdEncoderOptions } from "./api/compress-options.js";
import { ZstdDecoder, type ZstdDecoderOptions } from "./api/decompress.js";

export type { Compressor, NodeStreamOptions } from "../streams/node-transform.js";

/** What node:zlib calls the flush that ends a frame. Its number is that of a sync flush in DEFLATE. */
const ZSTD_E_END = 2;

/**
 * A Node `Transform` that writes one Zstandard frame.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data"), createZstdCompress(), createWriteStream("data.zst"));
 */
export function createZstdCompress(options: ZstdEncoderOptions & NodeStreamOptions = {}): Compressor {
  return new CoderTransform(new ZstdEncoder(options), options, ZSTD_E_END);
}

/**
 * A Node `Transform` that reads Zstandard. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data.zst"), createZstdDecompress(), createWriteStream("data"));
 */
export function createZstdDecompress(options: ZstdDecoderOptions & NodeStreamOptions = {}): Compressor {
  return new CoderTransform(new ZstdDecoder(options), options, ZSTD_E_END);
}
