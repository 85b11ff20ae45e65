import { backendNamed } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import { nextTurn } from "../files/descriptors.js";
import type { Output } from "../files/output.js";
import { printNotice } from "../terminal/notices.js";
import { runJob, type Slot, type TaskRunner } from "./job.js";
import { threadCount, type Workload } from "./thread-count.js";
import { WorkerPool } from "./worker-pool.js";

/** With this many jobs each, threads stay busy while an earlier, slower job holds up the writing. */
const JOBS_PER_THREAD = 4;

/** Runs jobs side by side and writes their output in order. A fixed number of slots bounds the memory. */
export class JobQueue<Task> {
  readonly #runner: TaskRunner<Task>;
  readonly #output: Output;
  readonly #options: CodingOptions;
  readonly #threads: number;
  readonly #pool: WorkerPool<Task>;
  /** One for each job under way, oldest first. It gives back the job's slot once its output has been written. */
  readonly #writes: Promise<Slot>[] = [];
  #lastWrite: Promise<unknown> = Promise.resolve();
  #soloBytes: number;
  #hasFailed = false;

  /** The main thread is one of the threads. It runs the jobs of the first `soloBytes`, and any that no worker can take. */
  constructor(runner: TaskRunner<Task>, output: Output, options: CodingOptions, workload: Workload, soloBytes: number) {
    this.#runner = runner;
    this.#output = output;
    this.#options = options;
    this.#threads = threadCount(options.threads ?? 0, workload, backendNamed(options.backend).name === "wasm");
    this.#soloBytes = this.#threads === 1 ? Number.POSITIVE_INFINITY : soloBytes;
    this.#pool = new WorkerPool(runner, this.#threads - 1, (cause) => {
      if (!options.quiet)
        printNotice(`carrying on with fewer threads, as one could not start: ${cause.split("\n")[0]}`);
    });
  }

  /** Waits for a free slot, with at least `bytes` on either side. Throws if a job has failed. */
  async takeSlot(bytes: number): Promise<Slot> {
    await nextTurn();
    await this.check();
    const slotCount = this.#soloBytes > 0 ? 1 : JOBS_PER_THREAD * this.#threads;
    const oldest = this.#writes.length >= slotCount ? await this.#writes.shift() : undefined;
    if (oldest !== undefined && oldest.input.length >= bytes) return oldest;
    return { input: new Uint8Array(bytes), output: new Uint8Array(bytes) };
  }

  /** Throws if a job has failed. Call it before waiting for more input, which may never come. */
  async check(): Promise<void> {
    if (this.#hasFailed || this.#pool.isUnused) await this.#lastWrite;
  }

  /** Starts a job that stands for `plainBytes` of uncompressed data. */
  submit(slot: Slot, task: Task, plainBytes: number): void {
    const job = { ...slot, task, backend: this.#options.backend };
    const result = (this.#soloBytes > 0 ? undefined : this.#pool.tryRun(job)) ?? runJob(this.#runner, job);
    this.#soloBytes -= plainBytes;
    const written = this.#lastWrite.then(async () => {
      const { input, output, size, failure } = await result;
      this.#output.write(output.subarray(0, size));
      if (failure !== undefined) throw new Error(failure);
      return { input, output };
    });
    // A failure passes down the chain of writes, and is thrown by `check`, `takeSlot` or `finish`.
    written.catch(() => {
      this.#hasFailed = true;
    });
    this.#lastWrite = written;
    this.#writes.push(written);
  }

  /** Writes what is under way, and stops the threads. */
  async finish(): Promise<void> {
    try {
      await this.#lastWrite;
    } finally {
      await this.#pool.stop();
    }
  }
}
