// The module for deflating. The kernels' contracts are in core's gzip/backend/deflate-kernels.ts.

export { adler32, crc32 } from "./gzip/checksums";
export { countTokens, findTokens, writeTokens } from "./gzip/tokens";
export { countBytes } from "./huffman/count-bytes";
export { buildPackTable, packStream } from "./huffman/pack";
