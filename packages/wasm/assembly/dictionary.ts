// The module for messages under a dictionary. The kernels' contracts are in core's dictionary/kernels.ts.

export { checksum } from "./dictionary/checksum";
export { decode } from "./dictionary/decode";
export { findMatches } from "./dictionary/find-matches";
export { pack } from "./dictionary/pack";
