import { availableParallelism } from "node:os";
import type { CodingOptions } from "../arguments/coding-options.js";
import type { Output } from "../files/output.js";
import { type Job, type JobResult, runJob, type Slot } from "./job.js";
import { WorkerPool } from "./worker-pool.js";

/** With this many jobs each, threads stay busy while an earlier, slower job holds up the writing. */
const JOBS_PER_THREAD = 4;

/** Runs jobs side by side and writes their output in order. A fixed number of slots bounds the memory. */
export class JobQueue {
  readonly #output: Output;
  readonly #options: CodingOptions;
  readonly #slotBytes: number;
  readonly #threads: number;
  readonly #pool: WorkerPool;
  /** One for each job under way, oldest first. It gives back the job's slot once its output has been written. */
  readonly #writes: Promise<Slot>[] = [];
  #lastWrite: Promise<unknown> = Promise.resolve();
  #soloBytes: number;
  #hasFailed = false;

  /** The main thread runs the jobs of the first `soloBytes` itself. */
  constructor(output: Output, options: CodingOptions, slotBytes: number, soloBytes: number) {
    this.#output = output;
    this.#options = options;
    this.#slotBytes = slotBytes;
    this.#threads = options.threads || availableParallelism();
    this.#soloBytes = this.#threads === 1 ? Number.POSITIVE_INFINITY : soloBytes;
    this.#pool = new WorkerPool(this.#threads);
  }

  /** Waits for a free slot. Throws if a job has failed. */
  async takeSlot(): Promise<Slot> {
    await this.check();
    const slotCount = this.#soloBytes > 0 ? 1 : JOBS_PER_THREAD * this.#threads;
    const oldest = this.#writes.length >= slotCount ? this.#writes.shift() : undefined;
    const sharedBytes = (): Uint8Array<SharedArrayBuffer> => new Uint8Array(new SharedArrayBuffer(this.#slotBytes));
    return oldest ?? { input: sharedBytes(), output: sharedBytes() };
  }

  /** Throws if a job has failed. Call it before waiting for more input, which may never come. */
  async check(): Promise<void> {
    if (this.#hasFailed || this.#pool.isUnused) await this.#lastWrite;
  }

  /** Starts a job that stands for `plainBytes` of uncompressed data. */
  submit(slot: Slot, task: Job["task"], plainBytes: number): void {
    const job: Job = { ...slot, task, backend: this.#options.backend };
    const result: JobResult | Promise<JobResult> = this.#soloBytes > 0 ? runJob(job) : this.#pool.run(job);
    this.#soloBytes -= plainBytes;
    const written = this.#lastWrite.then(async () => {
      const { size, failure } = await result;
      this.#output.write(slot.output.subarray(0, size));
      if (failure !== undefined) throw new Error(failure);
      return slot;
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
