// The formats that a pool can have. Each is its description, and the script that runners/NAME.ts is built into.
import type { BinaryInput, Input } from "#core/arguments/input.js";
import * as gzip from "#core/gzip/codec.js";
import { GZIP_FORMAT } from "#core/gzip/facts.js";
import type { DeflateOptions, DeflaterOptions, InflateOptions, InflaterOptions } from "#core/gzip.js";
import * as hfp from "#core/hfp/codec.js";
import { HFP_FORMAT } from "#core/hfp/facts.js";
import type { CompressOptions, DecoderOptions, DecompressOptions, EncoderOptions } from "#core/index.js";
import type { UnzipOptions, ZipFiles, ZipOptions } from "#core/zip.js";
import * as zstd from "#core/zstd/codec.js";
import { ZSTD_FORMAT } from "#core/zstd/facts.js";
import type { ZstdCompressOptions, ZstdDecoderOptions, ZstdDecompressOptions, ZstdEncoderOptions } from "#core/zstd.js";
import { SCRIPT as GZIP_SCRIPT } from "#generated/runners/gzip";
import { SCRIPT as HFP_SCRIPT } from "#generated/runners/hfp";
import { SCRIPT as ZIP_SCRIPT } from "#generated/runners/zip";
import { SCRIPT as ZSTD_SCRIPT } from "#generated/runners/zstd";
import { codecMethods } from "./codec-methods.js";
import { createPoolFor, type PoolFormat, type PoolOptions, type SignalOption } from "./create-pool.js";
import { run as runGzip } from "./runners/gzip.js";
import { run as runHfp } from "./runners/hfp.js";
import { run as runZip } from "./runners/zip.js";
import { run as runZstd } from "./runners/zstd.js";
import { zipMethods } from "./zip-methods.js";

/**
 * Each method takes the arguments of the function of its name, and gives the same bytes or the same error. Leave the
 * input and `into` alone until the promise has settled.
 */
export interface Pool {
  compress<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: Input,
    options?: CompressOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  decompress<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: BinaryInput,
    options?: DecompressOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  gzip<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: Input,
    options?: DeflateOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  /** One call uses one worker, because gzip data cannot be split. */
  gunzip<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: BinaryInput,
    options?: InflateOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  zstdCompress<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: Input,
    options?: ZstdCompressOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  /** One call uses one worker, because a frame cannot be split. */
  zstdDecompress<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: BinaryInput,
    options?: ZstdDecompressOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  zip(files: ZipFiles, options?: ZipOptions & SignalOption): Promise<Uint8Array<ArrayBuffer>>;
  unzip(input: BinaryInput, options?: UnzipOptions & SignalOption): Promise<Map<string, Uint8Array<ArrayBuffer>>>;

  /** The first six for data that need not fit in memory, each as a `TransformStream`. */
  compressStream(options?: EncoderOptions & SignalOption): TransformStream<Input, Uint8Array<ArrayBuffer>>;
  decompressStream(options?: DecoderOptions & SignalOption): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>>;
  gzipStream(options?: DeflaterOptions & SignalOption): TransformStream<Input, Uint8Array<ArrayBuffer>>;
  gunzipStream(options?: InflaterOptions & SignalOption): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>>;
  zstdCompressStream(options?: ZstdEncoderOptions & SignalOption): TransformStream<Input, Uint8Array<ArrayBuffer>>;
  zstdDecompressStream(
    options?: ZstdDecoderOptions & SignalOption,
  ): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>>;

  /** Refuses new calls, errors open streams, waits for the promises that are pending, and then stops the workers. */
  close(): Promise<void>;
}

type CodecMethods<Write extends keyof Pool, Read extends keyof Pool> = Pick<
  Pool,
  Write | Read | (`${Write | Read}Stream` & keyof Pool)
>;

export const hfpFormat: PoolFormat<CodecMethods<"compress", "decompress">> = {
  script: HFP_SCRIPT,
  run: runHfp,
  methodsOver: (calls) => codecMethods(HFP_FORMAT, { slicing: hfp.slicing, decoding: hfp.decoding }, calls),
};

export const gzipFormat: PoolFormat<CodecMethods<"gzip", "gunzip">> = {
  script: GZIP_SCRIPT,
  run: runGzip,
  methodsOver: (calls) => codecMethods(GZIP_FORMAT, { slicing: gzip.slicing, decoding: gzip.decoding }, calls),
};

export const zstdFormat: PoolFormat<CodecMethods<"zstdCompress", "zstdDecompress">> = {
  script: ZSTD_SCRIPT,
  run: runZstd,
  methodsOver: (calls) => codecMethods(ZSTD_FORMAT, { slicing: zstd.slicing, decoding: zstd.decoding }, calls),
};

export const zipFormat: PoolFormat<Pick<Pool, "zip" | "unzip">> = {
  script: ZIP_SCRIPT,
  run: runZip,
  methodsOver: zipMethods,
};

/**
 * Makes a pool of worker threads for every format. They start when they are first needed. Where there can be none, the
 * pool works in slices on the calling thread.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const pool = createPool();
 * const packed = await pool.gzip(bytes, { level: 9 });
 */
export function createPool(options: PoolOptions = {}): Pool {
  return createPoolFor([hfpFormat, gzipFormat, zstdFormat, zipFormat], options);
}
