// Kernels that other workspaces use too are copied by the build, because V8 runs one fast only while it has a single
// closure.
import { countBytesKernel } from "../../../huffman/js/count-bytes.js"; // own copy
import { packKernels } from "../../../huffman/js/pack.js"; // own copy
import { createDeflateWorkspace, type DeflateKernels } from "../deflate-kernels.js";
import { DEFLATE_WORKSPACE_BYTES } from "../deflate-map.js";
import { checksumKernels } from "./checksums.js"; // own copy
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
