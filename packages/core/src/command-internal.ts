// What the huffpack command needs beyond the public API. It is versioned with the command and is not for programs.
export { checkOutputLimit } from "./arguments/options.js";
export { MAX_DICTIONARY_BYTES } from "./dictionary/constants.js";
export { decompressRangePieces } from "./hfp/api/decompress-range.js";
export { MAGIC } from "./hfp/format/frame.js";
export { recoverBlocks } from "./hfp/recover/recover.js";
