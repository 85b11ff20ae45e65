// The parts from which the huffpack command builds its own pool. They are not for programs. Those for gzip are in
// gzip/internal.ts, so that a run on .hfp does not load them.
export { compressInJobs, decompressInJobs, hfpJobBytes, runHfpJob } from "./pool/hfp-jobs.js";
export { type JobRunner, serveJobs } from "./pool/job.js";
export { JobQueue } from "./pool/job-queue.js";
export { NODE_WORKER_OPTIONS, nodeWorker } from "./pool/node-worker.js";
export { Threads } from "./pool/threads.js";
