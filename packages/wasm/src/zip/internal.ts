// The pool's zip jobs, from which the command builds its own.
export type { SentEntry } from "../pool/entry-inflater.js";
export { EntryBatches, runUnzipJob, sentEntry, type UnzipTask } from "../pool/unzip-jobs.js";
export { runZipJob, type ZipTask, zipInJobs } from "../pool/zip-jobs.js";
