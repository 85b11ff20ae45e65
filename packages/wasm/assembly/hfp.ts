// The kernels of the `Backend` interface. Their contracts are in core's hfp/backend/backend.ts.

export { copyMatches } from "./hfp/copy-matches";
export { buildDecodeTable, decodeStreams } from "./hfp/decode/index";
export { addHistograms, estimateBits } from "./hfp/histogram";
export { joinPlanes } from "./hfp/join-planes";
export { findMatches } from "./hfp/sequence-writer";
export { splitPlanes } from "./hfp/split-planes";
export { checksum } from "./hfp/xxh32";
export { countBytes } from "./huffman/count-bytes";
export { buildPackTable, packStream } from "./huffman/pack";
export { addPlanes, restoreElements, subtractPlanes, transformElements } from "./hfp/elements";
export { measureRoughness } from "./hfp/roughness";
export { decodeWavelet } from "./hfp/wavelet/decode";
export { encodeWavelet } from "./hfp/wavelet/encode";
