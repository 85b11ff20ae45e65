// A stand-in for the Zstandard half of node:zlib. docs/api-zstd.md describes this entry.
import { type CallbackCall, callbackCall, type Direction, type SyncCall, syncCall } from "../streams/node-calls.js";
import { CoderTransform, type Compressor, type NodeStreamOptions } from "../streams/node-transform.js";
import { ZstdEncoder } from "./api/compress.js";
import type { ZstdEncoderOptions } from "./api/compress-options.js";
import { ZstdDecoder, type ZstdDecoderOptions } from "./api/decompress.js";
import { constants, decoderOptions, encoderOptions, type NodeZstdOptions } from "./api/node-options.js";

export type { Compressor, NodeStreamOptions } from "../streams/node-transform.js";
export { constants, type NodeZstdOptions } from "./api/node-options.js";

type WriteOptions = ZstdEncoderOptions & NodeZstdOptions;
type ReadOptions = ZstdDecoderOptions & NodeZstdOptions;

const WRITING: Direction<WriteOptions> = {
  coderOf: (options, inputBytes) => new ZstdEncoder(encoderOptions(options, inputBytes)),
  // The flush that ends a frame has the number of a sync flush in DEFLATE.
  finishKind: constants.ZSTD_e_end,
};
const READING: Direction<ReadOptions> = {
  coderOf: (options) => new ZstdDecoder(decoderOptions(options)),
  finishKind: constants.ZSTD_e_end,
};

/**
 * A Node `Transform` that writes one Zstandard frame.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data"), createZstdCompress(), createWriteStream("data.zst"));
 */
export function createZstdCompress(options: WriteOptions & NodeStreamOptions = {}): Compressor {
  return new CoderTransform(WRITING.coderOf(options), options, WRITING.finishKind);
}

/**
 * A Node `Transform` that reads Zstandard. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data.zst"), createZstdDecompress(), createWriteStream("data"));
 */
export function createZstdDecompress(options: ReadOptions & NodeStreamOptions = {}): Compressor {
  return new CoderTransform(READING.coderOf(options), options, READING.finishKind);
}

// Each name with `Sync` gives a `Buffer`, and each without it hands one to a callback.
export const zstdCompressSync: SyncCall<WriteOptions> = /* @__PURE__ */ syncCall(WRITING);
export const zstdCompress: CallbackCall<WriteOptions> = /* @__PURE__ */ callbackCall(WRITING);
export const zstdDecompressSync: SyncCall<ReadOptions> = /* @__PURE__ */ syncCall(READING);
export const zstdDecompress: CallbackCall<ReadOptions> = /* @__PURE__ */ callbackCall(READING);

// biome-ignore format: one line for each direction reads better
export default {
  zstdCompress, zstdCompressSync, createZstdCompress,
  zstdDecompress, zstdDecompressSync, createZstdDecompress,
  constants,
};
