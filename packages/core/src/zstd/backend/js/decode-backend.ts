import { createDecodeWorkspace, type DecodeKernels } from "../decode-kernels.js";
import { ZSTD_DECODE_WORKSPACE_BYTES } from "../decode-map.js";
import { buildStatesKernel } from "./build-states.js";
import { copySequencesKernel } from "./copy-sequences.js";
import { decodeLiteralsKernel } from "./decode-literals.js";
import { decodeSequencesKernel } from "./decode-sequences.js";
import { checksumKernels } from "./xxh64.js";

let kernels: DecodeKernels | undefined;

export function jsDecodeKernels(): DecodeKernels {
  if (kernels === undefined) {
    const workspace = createDecodeWorkspace(new ArrayBuffer(ZSTD_DECODE_WORKSPACE_BYTES));
    kernels = {
      workspace,
      ...checksumKernels(workspace),
      buildStates: buildStatesKernel(workspace),
      decodeLiterals: decodeLiteralsKernel(workspace),
      decodeSequences: decodeSequencesKernel(workspace),
      copySequences: copySequencesKernel(workspace),
    };
  }
  return kernels;
}
