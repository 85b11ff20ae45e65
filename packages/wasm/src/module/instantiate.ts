// Each WebAssembly module has two files in this folder. NAME-embedded.ts compiles it from bytes within the JavaScript.
// workerd forbids that, so its build swaps in NAME-imported.ts, which gets the module that workerd compiled on loading.

/** Starts a module, and gives its kernels and its memory. Throws where WebAssembly with SIMD cannot run. */
export function instantiate<Kernels>(module: () => WebAssembly.Module): [Kernels, ArrayBuffer] {
  if (typeof WebAssembly !== "object") throw new Error("this runtime has no WebAssembly");
  // WebAssembly's memory is little-endian everywhere, and core reads words from it in the host's order.
  if (new Int32Array(Uint8Array.of(1, 0, 0, 0).buffer)[0] !== 1) throw new Error("this host is big-endian");
  const { memory, ...kernels } = new WebAssembly.Instance(module()).exports;
  return [kernels as Kernels, (memory as WebAssembly.Memory).buffer];
}
