// The module for reading Zstandard. The kernels' contracts are in core's zstd/backend/decode-kernels.ts.

export { buildStates } from "./zstd/build-states";
export { copySequences } from "./zstd/copy-sequences";
export { decodeLiterals } from "./zstd/decode-literals";
export { decodeSequences } from "./zstd/decode-sequences";
export { finishHash, hashStripes, startHash } from "./zstd/xxh64";
