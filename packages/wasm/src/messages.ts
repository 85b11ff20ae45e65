// Tables with a dictionary have a WebAssembly module of their own, so that a bundle without messages does not carry it.
import type * as core from "@huffpack/core";
import {
  compressMessageOn,
  createDictionaryWorkspace,
  type DictionaryKernels,
  decompressMessageOn,
  dictionaryOf,
} from "@huffpack/core/internal";
import { dictionaryModule } from "./module/dictionary-embedded.js";
import { instantiate } from "./module/instantiate.js";
import { withDefault } from "./with-default.js";

let kernels: DictionaryKernels | undefined;
let hasTried = false;

/** Tries once to start the kernels. Where that fails, core uses its own. */
function wasmKernels(): DictionaryKernels | undefined {
  if (hasTried) return kernels;
  hasTried = true;
  try {
    const [exports, buffer] = instantiate<DictionaryKernels>(dictionaryModule);
    kernels = { ...exports, workspace: createDictionaryWorkspace(buffer) };
  } catch {
    // WebAssembly with SIMD cannot run here.
  }
  return kernels;
}

export const compressMessage: typeof core.compressMessage = (input, table, options) =>
  compressMessageOn(wasmKernels, input, table, dictionaryOf(table) ? options : withDefault(options));

export const decompressMessage: typeof core.decompressMessage = (input, table, options) =>
  decompressMessageOn(wasmKernels, input, table, dictionaryOf(table) ? options : withDefault(options));
