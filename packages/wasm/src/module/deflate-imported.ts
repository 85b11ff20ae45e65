import compiled from "./deflate.wasm";

export function deflateModule(): WebAssembly.Module {
  return compiled;
}
