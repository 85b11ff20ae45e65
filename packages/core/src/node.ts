export {
  type Compressor,
  createCompressor,
  createDecompressor,
  type NodeStreamOptions,
} from "./streams/node-streams.js";
