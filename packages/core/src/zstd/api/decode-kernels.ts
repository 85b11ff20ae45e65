import { startZstdDecode } from "#kernels/zstd";
import { type BackendOption, kernelsFor } from "../../backend.js";
import type { DecodeKernels } from "../backend/decode-kernels.js";
import { jsDecodeKernels } from "../backend/js/decode-backend.js";

export function decodeKernels(options: BackendOption): DecodeKernels {
  return kernelsFor("zstd-decode", options, startZstdDecode, jsDecodeKernels);
}
