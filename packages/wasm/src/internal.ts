// The parts from which the huffpack command builds its own pool. They are not for programs.
export { DEFLATE_SLICE_BYTES } from "@huffpack/core/gzip/internal";
export { deflatesOnWasm, gzipInJobs, runGzipJob } from "./pool/gzip-jobs.js";
export { compressInJobs, decompressInJobs, hfpJobBytes, runHfpJob } from "./pool/hfp-jobs.js";
export { type JobRunner, type PortParcel, serveJobs } from "./pool/job.js";
export { JobQueue } from "./pool/job-queue.js";
export { startNodeWorker } from "./pool/node-worker.js";
export { Threads } from "./pool/threads.js";
