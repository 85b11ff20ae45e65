import { startDeflate } from "#kernels/gzip";
import { type BackendOption, kernelsFor } from "../../backend.js";
import type { DeflateKernels } from "../backend/deflate-kernels.js";
import { jsDeflateKernels } from "../backend/js/deflate-backend.js";

export function deflateKernels(options: BackendOption): DeflateKernels {
  return kernelsFor("deflate", options, startDeflate, jsDeflateKernels);
}
