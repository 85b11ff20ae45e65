import type { DeflaterOptions } from "@huffpack/wasm/gzip";
import { DEFLATE_SLICE_BYTES, deflatesOnWasm, gzipInJobs, runGzipJob } from "@huffpack/wasm/internal";
import type { Input } from "../../files/input.js";
import type { ThreadedWork } from "../../threads/on-threads.js";
import { THREADS_FOR_MATCH_SEARCH, THREADS_FOR_QUICK_WORK } from "../../threads/thread-count.js";

export { onThreads } from "../../threads/on-threads.js";
export { runGzipJob };

export function compressing(input: Input, options: DeflaterOptions, soloBytes: number): ThreadedWork {
  return {
    format: "gz",
    runner: runGzipJob,
    usesWasm: deflatesOnWasm(options),
    defaultThreads: options.huffmanOnly ? THREADS_FOR_QUICK_WORK : THREADS_FOR_MATCH_SEARCH,
    jobBytes: DEFLATE_SLICE_BYTES,
    soloBytes,
    submitAll: (queue) => gzipInJobs(input, queue, options),
  };
}
