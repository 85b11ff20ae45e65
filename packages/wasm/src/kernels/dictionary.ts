// Tables with a dictionary have a module of their own, so that a bundle without messages does not carry it.
import { createDictionaryWorkspace } from "#core/dictionary/kernels.js";
import { BINARY } from "#generated/dictionary";
import { wasmModule } from "./wasm-module.js";

export const startDictionary = /* @__PURE__ */ wasmModule("dictionary", BINARY, (memory) => ({
  workspace: createDictionaryWorkspace(memory),
}));
