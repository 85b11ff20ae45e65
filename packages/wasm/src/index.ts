// Core's API with WebAssembly as the default backend. Each function takes its type, and so its docs, from core.
import * as core from "@huffpack/core";
import { withDefault } from "./with-default.js";

export type {
  Backend,
  BinaryInput,
  BlobLike,
  Coding,
  CompressMessageOptions,
  CompressOptions,
  CompressStream,
  DecoderOptions,
  DecompressOptions,
  EncoderOptions,
  FileHandleLike,
  HuffpackErrorCode,
  Input,
  Layout,
  MessageTable,
  RangeSource,
  TrainOptions,
} from "@huffpack/core";
export {
  compressBound,
  HuffpackError,
  jsBackend,
  LAYOUTS,
  loadTable,
  MAX_PIECE_BYTES,
  saveTable,
  trainTable,
} from "@huffpack/core";
export { Decoder, Encoder } from "./coders.js";
export { compressMessage, decompressMessage } from "./messages.js";
export { defaultBackend, wasmBackend } from "./wasm-backend.js";

export const compress: typeof core.compress = (input, options) => core.compress(input, withDefault(options));

export const decompress: typeof core.decompress = (input, options) => core.decompress(input, withDefault(options));

export const decompressText: typeof core.decompressText = (input, options) =>
  core.decompressText(input, withDefault(options));

export const decompressRange: typeof core.decompressRange = (source, start, end, options) =>
  core.decompressRange(source, start, end, withDefault(options));

export const compressStream: typeof core.compressStream = (options) => core.compressStream(withDefault(options));

export const decompressStream: typeof core.decompressStream = (options) => core.decompressStream(withDefault(options));
