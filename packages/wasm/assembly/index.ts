// The kernels of the `Backend` interface. Their contracts are in core's backend/backend.ts.

export { countBytes } from "./count-bytes";
export { buildDecodeTable, decodeStreams } from "./decode";
export { addHistograms, estimateBits } from "./histogram";
export { joinPlanes } from "./join-planes";
export { copyMatches } from "./matches/copy-matches";
export { findMatches } from "./matches/find-matches";
export { buildPackTable, packStream } from "./pack";
export { splitPlanes } from "./split-planes";
export { checksum } from "./xxh32";
