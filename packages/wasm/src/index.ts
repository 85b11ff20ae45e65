// Core's API with WebAssembly as the default backend. Each function takes its type, and so its docs, from core.
import * as core from "@huffpack/core";
import { createDictionaryWorkspace } from "@huffpack/core/internal";
import { BINARY as DICTIONARY_BINARY } from "#generated/dictionary";
import { HFP } from "./hfp.js";
import { wasmModule, withWasm } from "./wasm-module.js";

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
export { defaultBackend, wasmBackend } from "./hfp.js";

export const compress: typeof core.compress = (input, options, callback) =>
  core.compress(input, withWasm(HFP, options), callback);

export const decompress: typeof core.decompress = (input, options, callback) =>
  core.decompress(input, withWasm(HFP, options), callback);

export const decompressText: typeof core.decompressText = (input, options) =>
  core.decompressText(input, withWasm(HFP, options));

export const decompressRange: typeof core.decompressRange = (source, start, end, options) =>
  core.decompressRange(source, start, end, withWasm(HFP, options));

export const compressStream: typeof core.compressStream = (options) => core.compressStream(withWasm(HFP, options));

export const decompressStream: typeof core.decompressStream = (options) =>
  core.decompressStream(withWasm(HFP, options));

/** Core's `Encoder`, on WebAssembly by default. */
export class Encoder extends core.Encoder {
  constructor(options?: core.EncoderOptions) {
    super(withWasm(HFP, options));
  }
}

/** Core's `Decoder`, on WebAssembly by default. */
export class Decoder extends core.Decoder {
  constructor(options?: core.DecoderOptions) {
    super(withWasm(HFP, options));
  }
}

/** Tables with a dictionary have a module of their own, so that a bundle without messages does not carry it. */
const DICTIONARY = /* @__PURE__ */ wasmModule("dictionary", DICTIONARY_BINARY, (memory) => ({
  workspace: createDictionaryWorkspace(memory),
}));
const MESSAGES = /* @__PURE__ */ Object.assign({}, HFP, DICTIONARY);

export const compressMessage: typeof core.compressMessage = (input, table, options) =>
  core.compressMessage(input, table, withWasm(MESSAGES, options));

export const decompressMessage: typeof core.decompressMessage = (input, table, options) =>
  core.decompressMessage(input, table, withWasm(MESSAGES, options));
