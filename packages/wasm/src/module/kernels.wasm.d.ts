// In workerd, importing a .wasm file gives the compiled module.
declare const kernels: WebAssembly.Module;
export default kernels;
