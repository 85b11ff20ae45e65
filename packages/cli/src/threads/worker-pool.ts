import { Worker } from "node:worker_threads";
import { buffersOf, type Job, type JobResult } from "./job.js";

/** A worker makes little garbage, and V8 would otherwise let each grow a young generation of 32 MB. */
const YOUNG_GENERATION_MB = 2;
/** Enough jobs to keep a worker busy while the main thread runs one of its own. */
const MAX_LOAD = 3;

function failed(failure: string): JobResult {
  return { input: new Uint8Array(0), output: new Uint8Array(0), size: 0, failure };
}

/** One worker thread. It answers jobs in the order in which it got them. */
class Thread {
  readonly #worker: Worker;
  readonly #replies: ((result: JobResult) => void)[] = [];
  #failure: string | undefined;

  constructor() {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB };
    // A worker prints nothing. Piping its streams to the process's would make a shared standard output non-blocking.
    this.#worker = new Worker(new URL("./worker.cjs", import.meta.url), { resourceLimits, stdout: true, stderr: true })
      .on("message", (result: JobResult) => this.#replies.shift()?.(result))
      .on("error", (error: unknown) => this.#fail(error instanceof Error ? error.message : String(error)))
      .on("exit", (status: number) => this.#fail(`it ended with status ${status}`));
  }

  get load(): number {
    return this.#replies.length;
  }

  run(job: Job): Promise<JobResult> {
    if (this.#failure !== undefined) return Promise.resolve(failed(this.#failure));
    this.#worker.postMessage(job, buffersOf(job));
    return new Promise((resolve) => this.#replies.push(resolve));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  #fail(cause: string): void {
    this.#failure ??= `a worker thread failed: ${cause}`;
    for (const reply of this.#replies.splice(0)) reply(failed(this.#failure));
  }
}

/** Gives each job to the least busy thread, and starts another only when all are busy. */
export class WorkerPool {
  readonly #maxThreads: number;
  readonly #threads: Thread[] = [];

  constructor(maxThreads: number) {
    this.#maxThreads = maxThreads;
  }

  get isUnused(): boolean {
    return this.#threads.length === 0;
  }

  /** Gives `undefined`, and leaves the job alone, if every thread has enough to do. */
  tryRun(job: Job): Promise<JobResult> | undefined {
    const threads = this.#threads;
    if (threads.length < this.#maxThreads && threads.every(({ load }) => load > 0)) threads.push(new Thread());
    const leastBusy = threads.reduce((best, thread) => (thread.load < best.load ? thread : best));
    return leastBusy.load < MAX_LOAD ? leastBusy.run(job) : undefined;
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }
}
