export { type Compressor, createCompressor, createDecompressor } from "./streams/node-streams.js";
