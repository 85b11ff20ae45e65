// What @huffpack/wasm needs to implement a backend. It is versioned with that package and is not for programs.
export { WORKSPACE_BYTES } from "./backend/addresses.js";
export type { DecodeKernels, EncodeKernels } from "./backend/backend.js";
export { createWorkspace } from "./backend/workspace.js";
