import { internal } from "@huffpack/core/zip/node";
import { DEFLATE, DEFLATE_SLICE_BYTES, deflatesOnWasm, withWasm } from "@huffpack/wasm/internal";
import type { ZipStreamInput } from "@huffpack/wasm/zip";
import { internal as jobs } from "@huffpack/wasm/zip/node";
import { backendNamed } from "../../coding/backends.js";
import { type Input, STANDARD_STREAM } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { onThreads, type ThreadedWork } from "../../threads/on-threads.js";
import { THREADS_FOR_MATCH_SEARCH } from "../../threads/thread-count.js";
import type { CompressOptions } from "../format.js";

/** The size of a tree is not known beforehand, so workers start once the main thread has done this much alone. */
const SOLO_BYTES = 2 << 20;

export function writeArchive(
  entries: Iterable<ZipStreamInput>,
  output: Output,
  options: CompressOptions,
): Promise<void> {
  const settings = withWasm(DEFLATE, { backend: backendNamed(options.backend), level: options.level });
  const work: ThreadedWork = {
    format: "zip",
    runner: jobs.runZipJob,
    usesWasm: deflatesOnWasm(settings),
    defaultThreads: THREADS_FOR_MATCH_SEARCH,
    jobBytes: DEFLATE_SLICE_BYTES,
    soloBytes: options.threads ? DEFLATE_SLICE_BYTES : SOLO_BYTES,
    submitAll: (queue) =>
      jobs.zipInJobs(internal.streamedSteps(new internal.ArchivePlan(settings), entries), queue, settings),
  };
  return onThreads(work, output, options);
}

/** Standard input has no name, and so becomes the entry "-". */
export function compress(input: Input, output: Output, options: CompressOptions): Promise<void> {
  async function* copies(): AsyncGenerator<Uint8Array> {
    for await (const chunk of input.chunks()) yield new Uint8Array(chunk);
  }
  return writeArchive([{ name: STANDARD_STREAM, data: copies(), size: input.stats.size }], output, options);
}
