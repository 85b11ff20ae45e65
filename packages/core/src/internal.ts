// What our other packages need beyond the public API. It is versioned with them and is not for programs.

// For @huffpack/wasm, to implement a backend.
export { WORKSPACE_BYTES } from "./hfp/backend/addresses.js";
export type { DecodeKernels, EncodeKernels } from "./hfp/backend/backend.js";
export { createScratch, createWorkspace } from "./hfp/backend/workspace.js";

// For the command.

export { checkOutputLimit } from "./arguments/options.js";
export { decompressRangePieces } from "./hfp/api/decompress-range.js";
export { MAGIC } from "./hfp/format/frame.js";
export { recoverBlocks } from "./hfp/recover/recover.js";
