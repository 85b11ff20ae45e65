// What the other packages need beyond the public API. It is versioned with them and is not for programs.
// The parts for DEFLATE are in gzip/internal.ts, so that neither format loads the other.

// For the pool, which treats arguments and streams as the other calls do.
export { binaryToBytes, toBytes, typeName } from "./arguments/input.js";
export {
  checkOptions,
  checkOutputLimit,
  ONE_CALL_MAX_OUTPUT_BYTES,
  outputLimit,
  refuseCallback,
  refuseOptions,
} from "./arguments/options.js";
export { intoBytes, outputFor } from "./arguments/output.js";
// For the pool, and for the stand-ins for pako.
export { ChunkedText, decodeUtf8, encodeByHand } from "./arguments/text.js";
// For the WebAssembly modules.
export type { ModuleBackend, ModuleName, WasmModules, WasmOption } from "./backend.js";
// For the command.
export { MAX_DICTIONARY_BYTES } from "./dictionary/constants.js";
export { createDictionaryWorkspace } from "./dictionary/kernels.js";
export { DICTIONARY_WORKSPACE_BYTES } from "./dictionary/map.js";
export { decompressRangePieces } from "./hfp/api/decompress-range.js";
export { WORKSPACE_BYTES } from "./hfp/backend/addresses.js";
export { createScratch, createWorkspace } from "./hfp/backend/workspace.js";
export { MAGIC } from "./hfp/format/frame.js";
export { recoverBlocks } from "./hfp/recover/recover.js";
export { afterTurn, listen, type Port, probe } from "./host.js";
export { onEarlyAbort, transformStreamOf } from "./streams/web-sides.js";
