import { checksumKernel } from "../../../xxh32.js";
import { WORKSPACE_BYTES } from "../addresses.js";
import type { DecodeKernels } from "../backend.js";
import { createWorkspace } from "../workspace.js";
import { copyMatchesKernel } from "./copy-matches.js";
import { decodeStreamsKernel } from "./decode-streams.js";
import { decodeTableKernel } from "./decode-table.js";
import { decodeWaveletKernel } from "./decode-wavelet.js";
import { joinPlanesKernel } from "./join-planes.js";
import { restoreKernels } from "./restore-elements.js";

let kernels: DecodeKernels | undefined;

/**
 * The decoding half of the TypeScript backend, apart so that a bundle that only decodes carries no encoder.
 * Each kernel is a closure that is made once, which lets V8 treat the workspace's views as constants.
 */
export function jsDecodeKernels(): DecodeKernels {
  if (kernels === undefined) {
    const workspace = createWorkspace(new ArrayBuffer(WORKSPACE_BYTES));
    kernels = {
      workspace,
      checksum: checksumKernel(workspace),
      buildDecodeTable: decodeTableKernel(workspace),
      decodeStreams: decodeStreamsKernel(workspace),
      decodeWavelet: decodeWaveletKernel(workspace),
      ...restoreKernels(workspace),
      joinPlanes: joinPlanesKernel(workspace),
      copyMatches: copyMatchesKernel(workspace),
    };
  }
  return kernels;
}
