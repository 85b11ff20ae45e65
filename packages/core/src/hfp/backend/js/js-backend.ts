import type { Backend, ModuleBackend } from "../../../backend.js";
import { countBytesKernel } from "../../../huffman/js/count-bytes.js";
import { packKernels } from "../../../huffman/js/pack.js";
import type { HfpKernels } from "../backend.js";
import { createScratch } from "../workspace.js";
import { jsDecodeKernels } from "./decode-kernels.js";
import { encodeWaveletKernel } from "./encode-wavelet.js";
import { histogramKernels } from "./histogram.js";
import { roughnessKernel } from "./roughness.js";
import { findMatchesKernel } from "./sequence-writer.js";
import { splitPlanesKernel } from "./split-planes.js";
import { transformKernels } from "./transform-elements.js";

let backend: (ModuleBackend & HfpKernels) | undefined;

/**
 * The pure TypeScript backend. It runs wherever JavaScript does.
 *
 * @example
 * compress(bytes, { backend: jsBackend() });
 */
export function jsBackend(): Backend {
  return jsKernels();
}

export function jsKernels(): ModuleBackend & HfpKernels {
  if (backend === undefined) {
    const decodeKernels = jsDecodeKernels();
    const { workspace } = decodeKernels;
    backend = Object.assign(decodeKernels, {
      name: "js" as const,
      module: "hfp" as const,
      scratch: createScratch(workspace),
      ...histogramKernels(workspace),
      countBytes: countBytesKernel(workspace),
      ...packKernels(workspace),
      encodeWavelet: encodeWaveletKernel(workspace),
      ...transformKernels(workspace),
      measureRoughness: roughnessKernel(workspace),
      splitPlanes: splitPlanesKernel(workspace),
      findMatches: findMatchesKernel(workspace),
    });
  }
  return backend;
}
