// The parts of `zip` and `unzip` that the pool shares among threads. They are versioned with @huffpack/wasm and are not
// for programs. They stand apart from ../../internal.ts, which every program loads.
export { decodeEntry, EntryDecoder } from "../format/entry-decoder.js";
export { codeSlice, detached, type Step } from "../format/entry-encoder.js";
export { ArchivePlan } from "./new-entries.js";
export { joinBytes } from "./pieces.js";
export { readSettings } from "./read-options.js";
export { type ChosenFiles, chooseFiles } from "./unzip.js";
export { planArchive, plannedSteps } from "./zip.js";
