// The file formats of three well-known teaching programs. docs/classic-formats.md describes them.
export { decodeHuf, encodeHuf } from "./classic/huf.js";
export type { HuffhPair } from "./classic/huffh.js";
export { decodeHuffh, encodeHuffh } from "./classic/huffh.js";
export { decodeHzip, encodeHzip } from "./classic/hzip.js";
export type { ClassicDecodeOptions } from "./classic/output-limit.js";
