// The other entries are core's own source, built with the kernels in kernels/. This one adds a way to ask about those.
import type { Backend } from "#core/backend.js";
import { encodingBackend } from "#core/hfp/api/options.js";

export * from "#core/index.js";

/**
 * The WebAssembly backend, compiled on first use.
 *
 * @throws {HuffpackError} `WASM_UNAVAILABLE` where it cannot run.
 * @example
 * compress(bytes, { backend: wasmBackend() });
 */
export function wasmBackend(): Backend {
  return encodingBackend({ backend: "wasm" });
}

/**
 * The backend that this package uses unless told otherwise: WebAssembly where it can run, and else TypeScript.
 *
 * @example
 * console.log(defaultBackend().name); // "wasm"
 */
export function defaultBackend(): Backend {
  return encodingBackend({});
}
