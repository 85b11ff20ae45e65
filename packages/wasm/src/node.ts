import * as core from "@huffpack/core/node";
import { withDefault } from "./with-default.js";

export type { Compressor, NodeStreamOptions } from "@huffpack/core/node";

export const createCompressor: typeof core.createCompressor = (options) => core.createCompressor(withDefault(options));

export const createDecompressor: typeof core.createDecompressor = (options) =>
  core.createDecompressor(withDefault(options));
