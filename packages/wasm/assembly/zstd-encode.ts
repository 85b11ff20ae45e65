// The module for writing Zstandard. The kernels' contracts are in core's zstd/backend/encode-kernels.ts.

export { countBytes } from "./huffman/count-bytes";
export { buildPackTable, packStream } from "./huffman/pack";
export { addSequence, findSequences } from "./zstd/find-sequences";
export { reverse } from "./zstd/reverse";
export { writeSequences } from "./zstd/write-sequences";
export { finishHash, hashStripes, startHash } from "./zstd/xxh64";
