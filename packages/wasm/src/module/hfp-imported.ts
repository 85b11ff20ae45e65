import compiled from "./hfp.wasm";

export function hfpModule(): WebAssembly.Module {
  return compiled;
}
