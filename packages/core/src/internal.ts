// What @huffpack/wasm needs to implement a backend. It is versioned with that package and is not for programs.

export { copyOptions } from "./arguments/options.js";
export { createDictionaryWorkspace, type DictionaryKernels } from "./dictionary/kernels.js";
export { DICTIONARY_WORKSPACE_BYTES } from "./dictionary/map.js";
export { dictionaryOf } from "./hfp/api/message-table.js";
export { compressMessageOn, decompressMessageOn } from "./hfp/api/messages.js";
export { WORKSPACE_BYTES } from "./hfp/backend/addresses.js";
export type { DecodeKernels, EncodeKernels } from "./hfp/backend/backend.js";
export { createScratch, createWorkspace } from "./hfp/backend/workspace.js";
