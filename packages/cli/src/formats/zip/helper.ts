// A second thread for extracting. The main one creates each file, and this one decodes and writes the small ones. The
// two halves take about as long, so a third thread would only wait.
import type { WritingHelper } from "#core/archive/disk/extraction.js";
import type { ChosenEntry } from "#core/zip/disk/chosen-entries.js";
import { isBuiltIn } from "#core/zip/format/methods.js";
import type { SentEntry } from "#wasm/pool/entry-reader.js";
import type { JobRunner } from "#wasm/pool/job.js";
import { EntryBatches, runUnzipJob, sentEntry, type UnzipTask } from "#wasm/pool/unzip-jobs.js";
import { backendNamed } from "../../coding/backends.js";
import type { CodingOptions } from "../../coding/options.js";
import { reasonOf } from "../../files/file-error.js";
import { writeFully } from "../../terminal/descriptors.js";
import { onThreads, type ThreadedWork } from "../../threads/on-threads.js";

const THREADS = 2;
/** Each is an open file until its job is done, and nine jobs can be under way. */
const MAX_JOB_FILES = 64;
const MAX_JOB_BYTES = 1 << 20;
/** A worker repays its start only after about this much. */
const SOLO_BYTES = 2 << 20;
/** The jobs write to their own files. */
const NO_OUTPUT = { write(): void {} };

interface OpenFile extends SentEntry {
  readonly descriptor: number;
}

export type WriteFilesTask = UnzipTask<OpenFile>;

export const runWriteFilesJob: JobRunner<WriteFilesTask> = (job, outcome) => {
  runUnzipJob(job, outcome);
  let end = 0;
  try {
    for (const { descriptor, size } of job.task.entries) {
      writeFully(descriptor, job.output.subarray(end, end + size));
      end += size;
    }
  } catch (error) {
    // The system's number for the error does not travel between threads.
    throw new Error(reasonOf(error));
  }
};

export function withHelper(
  options: CodingOptions,
  work: (helper: WritingHelper<ChosenEntry>) => Promise<void>,
): Promise<void> {
  const threaded: ThreadedWork = {
    format: "zip",
    runner: runWriteFilesJob,
    usesWasm: options.backend !== "js",
    defaultThreads: THREADS,
    jobBytes: MAX_JOB_BYTES,
    soloBytes: options.threads ? 0 : SOLO_BYTES,
    submitAll(queue) {
      const batches = new EntryBatches<OpenFile>(queue, { backend: backendNamed(options.backend) }, MAX_JOB_FILES);
      return work({
        takes: (entry) => entry.isSmall && isBuiltIn(entry.info),
        write: async (descriptor, entry, onDone) =>
          batches.add({ ...sentEntry(entry.info), descriptor }, await entry.onlyChunk(), onDone),
        async drain(): Promise<void> {
          await batches.submit();
          await queue.drain();
        },
      });
    },
  };
  return onThreads(threaded, NO_OUTPUT, { ...options, threads: Math.min(options.threads ?? 0, THREADS) });
}
