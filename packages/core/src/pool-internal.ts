// What @huffpack/wasm's pool needs to treat its arguments as the other calls do. It is not for programs.
export { binaryToBytes, toBytes, typeName } from "./arguments/input.js";
export {
  checkOptions,
  checkOutputLimit,
  copyOptions,
  ONE_CALL_MAX_OUTPUT_BYTES,
  outputLimit,
} from "./arguments/options.js";
export { intoBytes, outputFor } from "./arguments/output.js";
export { splitOpenPair } from "./arguments/text.js";
export { afterTurn } from "./streams/pacing.js";
