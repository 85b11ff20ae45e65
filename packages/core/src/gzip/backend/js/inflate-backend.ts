import { createInflateWorkspace, type InflateKernels } from "../inflate-kernels.js";
import { INFLATE_WORKSPACE_BYTES } from "../inflate-map.js";
import { checksumKernels } from "./checksums.js";
import { inflateSymbolsKernel } from "./inflate-symbols.js";
import { inflateTablesKernels } from "./inflate-tables.js";

let kernels: InflateKernels | undefined;

/** Each kernel is a closure that is made once, which lets V8 treat the workspace's views as constants. */
export function jsInflateKernels(): InflateKernels {
  if (kernels === undefined) {
    const workspace = createInflateWorkspace(new ArrayBuffer(INFLATE_WORKSPACE_BYTES));
    kernels = {
      workspace,
      ...checksumKernels(workspace),
      ...inflateTablesKernels(workspace),
      decodeSymbols: inflateSymbolsKernel(workspace),
    };
  }
  return kernels;
}
