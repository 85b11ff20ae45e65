import compiled from "./inflate.wasm";

export function inflateModule(): WebAssembly.Module {
  return compiled;
}
