import { type Backend, HuffpackError, jsBackend } from "@huffpack/core";
import { createScratch, createWorkspace, type DecodeKernels, type EncodeKernels } from "@huffpack/core/internal";
import { kernelModule } from "./module/embedded.js";

type KernelExports = Omit<DecodeKernels & EncodeKernels, "workspace" | "scratch"> & { memory: WebAssembly.Memory };

/** The outcome of the one attempt to start WebAssembly. A browser reports each refused attempt, so none is repeated. */
let started: Backend | HuffpackError | undefined;

function start(): Backend | HuffpackError {
  try {
    if (typeof WebAssembly !== "object") throw new Error("this runtime has no WebAssembly");
    // WebAssembly's memory is little-endian everywhere, and core reads words from it in the host's order.
    if (new Int32Array(Uint8Array.of(1, 0, 0, 0).buffer)[0] !== 1) throw new Error("this host is big-endian");
    const { memory, ...kernels } = new WebAssembly.Instance(kernelModule()).exports as unknown as KernelExports;
    const workspace = createWorkspace(memory.buffer);
    return { name: "wasm", workspace, scratch: createScratch(workspace), ...kernels };
  } catch (cause) {
    const message = `the wasm backend needs WebAssembly with SIMD, which cannot run here (${(cause as Error).message})`;
    return new HuffpackError("WASM_UNAVAILABLE", message, { cause });
  }
}

/**
 * The WebAssembly backend, compiled on first use.
 *
 * @throws {HuffpackError} `WASM_UNAVAILABLE` where it cannot run.
 * @example
 * compress(bytes, { backend: wasmBackend() });
 */
export function wasmBackend(): Backend {
  started ??= start();
  if (started instanceof Error) throw started;
  return started;
}

/**
 * The backend that this package uses unless told otherwise: WebAssembly where it can run, and else TypeScript.
 *
 * @example
 * console.log(defaultBackend().name); // "wasm"
 */
export function defaultBackend(): Backend {
  started ??= start();
  return started instanceof Error ? jsBackend() : started;
}
