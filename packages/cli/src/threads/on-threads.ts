// The command's use of the library's pool. Unlike a program's, its main thread has nothing else to do, so it codes too.
import * as workerThreads from "node:worker_threads";
import type { JobRunner } from "#wasm/pool/job.js";
import { JobQueue } from "#wasm/pool/job-queue.js";
import { startNodeWorker } from "#wasm/pool/node-worker.js";
import { Threads } from "#wasm/pool/threads.js";
import type { BackendName } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import type { Output } from "../files/output.js";
import { printNotice } from "../terminal/notices.js";
import { threadCount, type Workload } from "./thread-count.js";

/** What a worker is told when it starts. */
export interface WorkerSetup {
  readonly format: string;
  readonly backend: BackendName | undefined;
}

export interface ThreadedWork extends Workload {
  /** The format's name, by which a worker finds its runner. */
  readonly format: string;
  readonly runner: JobRunner;
  readonly usesWasm: boolean;
  /** How much the main thread does alone before a worker starts. */
  readonly soloBytes: number;
  submitAll(queue: JobQueue): Promise<void>;
}

export async function onThreads(
  work: ThreadedWork,
  output: Pick<Output, "write">,
  options: CodingOptions,
): Promise<void> {
  const count = threadCount(options.threads ?? 0, work, work.usesWasm);
  const workerData: WorkerSetup = { format: work.format, backend: options.backend };
  const threads = new Threads({
    runner: work.runner,
    maxWorkers: count - 1,
    callerHelps: true,
    startWorker: (events) =>
      startNodeWorker(workerThreads, new URL("./worker.cjs", import.meta.url), events, workerData),
    onFailedStart(cause): void {
      if (!options.quiet)
        printNotice(`carrying on with fewer threads, as one could not start: ${cause.split("\n")[0]}`);
    },
  });
  const soloBytes = count === 1 ? Number.POSITIVE_INFINITY : work.soloBytes;
  const queue = new JobQueue(threads, output, { threadShare: () => count, soloBytes });
  try {
    await queue.complete(() => work.submitAll(queue));
  } finally {
    await threads.stop();
  }
}
