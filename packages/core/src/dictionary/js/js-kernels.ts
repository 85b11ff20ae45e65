import { checksumKernel } from "#copy/xxh32.js";
import { createDictionaryWorkspace, type DictionaryKernels } from "../kernels.js";
import { DICTIONARY_WORKSPACE_BYTES } from "../map.js";
import { decodeKernel } from "./decode.js";
import { findMatchesKernel } from "./find-matches.js";
import { packKernel } from "./pack.js";

let kernels: DictionaryKernels | undefined;

/** Each kernel is a closure that is made once, which lets V8 treat the workspace's views as constants. */
export function jsDictionaryKernels(): DictionaryKernels {
  if (kernels === undefined) {
    const workspace = createDictionaryWorkspace(new ArrayBuffer(DICTIONARY_WORKSPACE_BYTES));
    kernels = {
      workspace,
      checksum: checksumKernel(workspace),
      findMatches: findMatchesKernel(workspace),
      pack: packKernel(workspace),
      decode: decodeKernel(workspace),
    };
  }
  return kernels;
}
