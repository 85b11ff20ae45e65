import { type DecoderOptions, defaultBackend, type EncoderOptions, MAX_PIECE_BYTES } from "@huffpack/wasm";
import { compressInJobs, decompressInJobs, hfpJobBytes, runHfpJob } from "@huffpack/wasm/internal";
import type { Input } from "../../files/input.js";
import type { ThreadedWork } from "../../threads/on-threads.js";
import { THREADS_FOR_MATCH_SEARCH, THREADS_FOR_QUICK_WORK } from "../../threads/thread-count.js";

export { onThreads } from "../../threads/on-threads.js";
export { runHfpJob };

export function compressing(input: Input, options: EncoderOptions, soloBytes: number): ThreadedWork {
  return {
    format: "hfp",
    runner: runHfpJob,
    usesWasm: (options.backend ?? defaultBackend()).name === "wasm",
    defaultThreads: options.level === 1 ? THREADS_FOR_QUICK_WORK : THREADS_FOR_MATCH_SEARCH,
    jobBytes: hfpJobBytes(options),
    soloBytes,
    submitAll: (queue) => compressInJobs(input, queue, options),
  };
}

export function decompressing(input: Input, options: DecoderOptions, soloBytes: number): ThreadedWork {
  return {
    format: "hfp",
    runner: runHfpJob,
    usesWasm: (options.backend ?? defaultBackend()).name === "wasm",
    defaultThreads: THREADS_FOR_QUICK_WORK,
    jobBytes: MAX_PIECE_BYTES,
    soloBytes,
    submitAll: (queue) => decompressInJobs(input, queue, options),
  };
}
