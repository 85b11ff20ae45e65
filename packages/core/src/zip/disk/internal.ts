// The parts of `zipFolder` and `extractZip` from which the command builds its own. They are versioned with it and are
// not for programs.
export { ArchivePlan } from "../api/new-entries.js";
export { streamedSteps } from "../api/zip-stream.js";
export { type ChosenEntry, chooseEntries } from "./chosen-entries.js";
export { Extraction, type ExtractionRules, type WritingHelper } from "./extraction.js";
export { MAX_DEPTH, stepsOf, stepsOfLink } from "./places.js";
export { entriesOf, type Found, walk } from "./walk.js";
