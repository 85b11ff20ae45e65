export { createCompressor, createDecompressor } from "./hfp/api/node-streams.js";
export type { Compressor, NodeStreamOptions } from "./streams/node-transform.js";
