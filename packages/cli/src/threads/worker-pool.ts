import { Worker } from "node:worker_threads";
import type { Job, JobResult } from "./job.js";

/** A worker makes little garbage, and V8 would otherwise let each grow a young generation of 32 MB. */
const YOUNG_GENERATION_MB = 2;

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
    if (this.#failure !== undefined) return Promise.resolve({ size: 0, failure: this.#failure });
    this.#worker.postMessage(job);
    return new Promise((resolve) => this.#replies.push(resolve));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  #fail(cause: string): void {
    this.#failure ??= `a worker thread failed: ${cause}`;
    for (const reply of this.#replies.splice(0)) reply({ size: 0, failure: this.#failure });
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

  run(job: Job): Promise<JobResult> {
    if (this.#threads.length < this.#maxThreads && this.#threads.every(({ load }) => load > 0))
      this.#threads.push(new Thread());
    return this.#threads.reduce((best, thread) => (thread.load < best.load ? thread : best)).run(job);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }
}
