// Kernels that other workspaces use too are copied by the build, because V8 runs one fast only while it has a single
// closure.

import { checksumKernels } from "#copy/gzip/backend/js/checksums.js";
import { countBytesKernel } from "#copy/huffman/js/count-bytes.js";
import { packKernels } from "#copy/huffman/js/pack.js";
import { createDeflateWorkspace, type DeflateKernels } from "../deflate-kernels.js";
import { DEFLATE_WORKSPACE_BYTES } from "../deflate-map.js";
import { tokenKernels } from "./tokens.js";

let kernels: DeflateKernels | undefined;

export function jsDeflateKernels(): DeflateKernels {
  if (kernels === undefined) {
    const workspace = createDeflateWorkspace(new ArrayBuffer(DEFLATE_WORKSPACE_BYTES));
    kernels = {
      workspace,
      ...checksumKernels(workspace),
      ...tokenKernels(workspace),
      ...packKernels(workspace),
      countBytes: countBytesKernel(workspace),
    };
  }
  return kernels;
}
