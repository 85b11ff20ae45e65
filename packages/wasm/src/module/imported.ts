import kernels from "./kernels.wasm";

/** The kernels as workerd compiled them when it loaded the worker. It forbids compiling bytes at run time. */
export function kernelModule(): WebAssembly.Module {
  return kernels;
}
