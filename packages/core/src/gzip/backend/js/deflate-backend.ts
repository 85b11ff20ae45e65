import { countBytesKernel } from "../../../huffman/js/count-bytes.js";
import { packKernels } from "../../../huffman/js/pack.js";
import { createDeflateWorkspace, type DeflateKernels } from "../deflate-kernels.js";
import { DEFLATE_WORKSPACE_BYTES } from "../deflate-map.js";
import { checksumKernels } from "./checksums.js";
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
