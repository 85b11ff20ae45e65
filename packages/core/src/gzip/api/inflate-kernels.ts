import { startInflate } from "#kernels/gzip";
import { type BackendOption, kernelsFor } from "../../backend.js";
import type { InflateKernels } from "../backend/inflate-kernels.js";
import { jsInflateKernels } from "../backend/js/inflate-backend.js";

export function inflateKernels(options: BackendOption): InflateKernels {
  return kernelsFor("inflate", options, startInflate, jsInflateKernels);
}
