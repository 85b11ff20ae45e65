import compiled from "./dictionary.wasm";

export function dictionaryModule(): WebAssembly.Module {
  return compiled;
}
