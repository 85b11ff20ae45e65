// Kernels that other workspaces use too are copied by the build, because V8 runs one fast only while it has a single
// closure.

import { countBytesKernel } from "#copy/huffman/js/count-bytes.js";
import { packKernels } from "#copy/huffman/js/pack.js";
import { checksumKernels } from "#copy/zstd/backend/js/xxh64.js";
import { createEncodeWorkspace, type EncodeKernels } from "../encode-kernels.js";
import { ZSTD_ENCODE_WORKSPACE_BYTES } from "../encode-map.js";
import { sequenceKernels } from "./find-sequences.js";
import { writeSequencesKernel } from "./write-sequences.js";

let kernels: EncodeKernels | undefined;

export function jsEncodeKernels(): EncodeKernels {
  if (kernels === undefined) {
    const workspace = createEncodeWorkspace(new ArrayBuffer(ZSTD_ENCODE_WORKSPACE_BYTES));
    kernels = {
      workspace,
      ...checksumKernels(workspace),
      ...packKernels(workspace),
      ...sequenceKernels(workspace),
      countBytes: countBytesKernel(workspace),
      writeSequences: writeSequencesKernel(workspace),
      reverse: (start, end): void => void workspace.bytes.subarray(start, end).reverse(),
    };
  }
  return kernels;
}
