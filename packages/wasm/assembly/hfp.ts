// The kernels of the `Backend` interface. Their contracts are in core's hfp/backend/backend.ts.

export { copyMatches } from "./hfp/copy-matches";
export { countBytes } from "./hfp/count-and-hash";
export { buildDecodeTable, decodeStreams } from "./hfp/decode/index";
export { addPlanes, restoreElements, subtractPlanes, transformElements } from "./hfp/elements";
export { addHistograms, estimateBits } from "./hfp/histogram";
export { joinPlanes } from "./hfp/join-planes";
export { measureRoughness } from "./hfp/roughness";
export { findMatches } from "./hfp/sequence-writer";
export { splitPlanes } from "./hfp/split-planes";
export { decodeWavelet } from "./hfp/wavelet/decode";
export { encodeWavelet } from "./hfp/wavelet/encode";
export { checksum, expectChecksum } from "./hfp/xxh32";
export { buildPackTable, packStream } from "./huffman/pack";
