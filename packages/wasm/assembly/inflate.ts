// The module for inflating. The kernels' contracts are in core's gzip/backend/inflate-kernels.ts.

export { adler32, crc32 } from "./gzip/checksums";
export { decodeSymbols } from "./gzip/inflate-symbols";
export { buildTable, decodeLengths, sortSymbols } from "./gzip/inflate-tables";
