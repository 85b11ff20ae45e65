import type { Backend } from "../backend.js";
import { jsDecodeKernels } from "./decode-kernels.js";
import { histogramKernels } from "./histogram.js";
import { findMatchesKernel } from "./matches/find-matches.js";
import { packKernels } from "./pack.js";
import { splitPlanesKernel } from "./split-planes.js";

let backend: Backend | undefined;

/**
 * The pure TypeScript backend. It runs wherever JavaScript does.
 *
 * @example
 * compress(bytes, { backend: jsBackend() });
 */
export function jsBackend(): Backend {
  if (backend === undefined) {
    const decodeKernels = jsDecodeKernels();
    const { workspace } = decodeKernels;
    backend = {
      name: "js",
      ...decodeKernels,
      ...histogramKernels(workspace),
      ...packKernels(workspace),
      splitPlanes: splitPlanesKernel(workspace),
      findMatches: findMatchesKernel(workspace),
    };
  }
  return backend;
}
