// What the huffpack command needs to build its own pool, and to run core's internal calls on WebAssembly. It is not for
// programs.
export { DEFLATE_SLICE_BYTES } from "@huffpack/core/gzip/internal";
export { DEFLATE, INFLATE } from "./gzip/modules.js";
export { HFP } from "./hfp.js";
export { deflatesOnWasm, gzipInJobs, runGzipJob } from "./pool/gzip-jobs.js";
export { compressInJobs, decompressInJobs, hfpJobBytes, runHfpJob } from "./pool/hfp-jobs.js";
export { type JobRunner, type PortParcel, serveJobs } from "./pool/job.js";
export { JobQueue } from "./pool/job-queue.js";
export { startNodeWorker } from "./pool/node-worker.js";
export { Threads } from "./pool/threads.js";
export { withWasm } from "./wasm-module.js";
