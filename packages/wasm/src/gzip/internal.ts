// For the huffpack command, which shares one gzip stream among threads. It is not for programs.
export { DEFLATE_SLICE_BYTES } from "@huffpack/core/gzip/internal";
export { deflatesOnWasm, gzipInJobs, runGzipJob } from "../pool/gzip-jobs.js";
