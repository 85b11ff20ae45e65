import { type Backend, HuffpackError, jsBackend } from "@huffpack/core";
import { createScratch, createWorkspace, type DecodeKernels, type EncodeKernels } from "@huffpack/core/internal";
import { hfpModule } from "./module/hfp-embedded.js";
import { instantiate } from "./module/instantiate.js";

type KernelExports = Omit<DecodeKernels & EncodeKernels, "workspace" | "scratch">;

/** The outcome of the one attempt to start WebAssembly. A browser reports each refused attempt, so none is repeated. */
let started: Backend | HuffpackError | undefined;

function start(): Backend | HuffpackError {
  try {
    const [kernels, buffer] = instantiate<KernelExports>(hfpModule);
    const workspace = createWorkspace(buffer);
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
