// What @huffpack/wasm needs to implement a backend. It is versioned with that package and is not for programs.
export { WORKSPACE_BYTES } from "./hfp/backend/addresses.js";
export type { DecodeKernels, EncodeKernels } from "./hfp/backend/backend.js";
export { createScratch, createWorkspace } from "./hfp/backend/workspace.js";
