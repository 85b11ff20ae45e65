import * as core from "@huffpack/core/node";
import { HFP } from "./hfp.js";
import { withWasm } from "./wasm-module.js";

export type { Compressor, NodeStreamOptions } from "@huffpack/core/node";

export const createCompressor: typeof core.createCompressor = (options) =>
  core.createCompressor(withWasm(HFP, options));

export const createDecompressor: typeof core.createDecompressor = (options) =>
  core.createDecompressor(withWasm(HFP, options));
