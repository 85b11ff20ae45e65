// The parts of `zipFolder` and `extractZip` from which the command builds its own. They are versioned with it and are
// not for programs.
export { Extraction, type ExtractionRules, type WritingHelper } from "../../archive/disk/extraction.js";
export { checkFreeSpace } from "../../archive/disk/free-space.js";
export { checkEntries } from "../../archive/disk/layout.js";
export { entriesOf, type Found, walk } from "../../archive/disk/walk.js";
export { cleanPath, stepsOf } from "../../archive/names.js";
export { ArchivePlan, faultOfName } from "../api/new-entries.js";
export { readSettings } from "../api/read-options.js";
export { streamedSteps } from "../api/zip-stream.js";
export { MIMETYPE } from "../format/records.js";
export { type Choice, type ChosenEntry, chooseEntries } from "./chosen-entries.js";
