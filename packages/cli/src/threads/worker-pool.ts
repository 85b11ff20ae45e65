import { Worker } from "node:worker_threads";
import type { BackendName } from "../coding/backends.js";
import { reasonOf } from "../files/file-error.js";
import { buffersOf, type Job, type JobResult, READY, runJob, type TaskRunner, type WorkerSetup } from "./job.js";

const RESOURCE_LIMITS = {
  // A worker makes little garbage, and V8 would otherwise let each grow a young generation of 32 MB.
  maxYoungGenerationSizeMb: 2,
  // V8 would otherwise reserve hundreds of megabytes of address space for each worker's code.
  codeRangeSizeMb: 16,
};
/** Enough jobs to keep a worker busy while the main thread runs one of its own. */
const MAX_LOAD = 3;

function failed(failure: string): JobResult {
  return { input: new Uint8Array(0), output: new Uint8Array(0), size: 0, failure };
}

/** One worker thread. It answers jobs in the order in which it got them. */
class Thread<Task> {
  readonly #runner: TaskRunner<Task>;
  readonly #worker: Worker;
  readonly #onFailedStart: (cause: string) => void;
  readonly #replies: ((result: JobResult) => void)[] = [];
  /** Until the worker says that it is ready: for each job sent, a way to run it on the main thread instead. */
  #standIns: (() => JobResult)[] | undefined = [];
  #failure: string | undefined;

  constructor(runner: TaskRunner<Task>, backend: BackendName | undefined, onFailedStart: (cause: string) => void) {
    this.#runner = runner;
    this.#onFailedStart = onFailedStart;
    const workerData: WorkerSetup = { format: runner.format, backend };
    let cause: string | undefined;
    // A worker prints nothing. Piping its streams to the process's would make a shared standard output non-blocking.
    const options = { workerData, resourceLimits: RESOURCE_LIMITS, stdout: true, stderr: true };
    this.#worker = new Worker(new URL("./worker.cjs", import.meta.url), options)
      .on("message", (message: JobResult | typeof READY) => {
        if (message === READY) this.#standIns = undefined;
        else this.#replies.shift()?.(message);
      })
      .on("error", (error: unknown) => {
        cause = reasonOf(error);
      })
      // An error can overtake the messages that were sent before it, but the exit comes after them all.
      .on("exit", (status: number) => this.#fail(cause ?? `it ended with status ${status}`));
  }

  get load(): number {
    return this.#replies.length;
  }

  run(job: Job<Task>): Promise<JobResult> {
    if (this.#failure !== undefined) return Promise.resolve(failed(this.#failure));
    if (this.#standIns !== undefined) {
      // Sending takes the job's memory away for good if the worker never starts.
      const [input, outputBytes] = [job.input.slice(), job.output.length];
      this.#standIns.push(() => runJob(this.#runner, { ...job, input, output: new Uint8Array(outputBytes) }));
    }
    this.#worker.postMessage(job, buffersOf(job));
    return new Promise((resolve) => this.#replies.push(resolve));
  }

  async stop(): Promise<void> {
    this.#failure ??= "the worker thread was stopped";
    await this.#worker.terminate();
  }

  #fail(cause: string): void {
    if (this.#failure !== undefined) return;
    this.#failure = `a worker thread failed: ${cause}`;
    if (this.#standIns !== undefined) this.#onFailedStart(cause);
    for (const reply of this.#replies.splice(0)) reply(this.#standIns?.shift()?.() ?? failed(this.#failure));
  }
}

/** Gives each job to the least busy thread, and starts another only when all are busy. */
export class WorkerPool<Task> {
  readonly #runner: TaskRunner<Task>;
  readonly #maxThreads: number;
  readonly #onFailedStart: (cause: string) => void;
  #threads: Thread<Task>[] = [];
  #hasStartedAny = false;
  #mayStartMore = true;

  /** Once a thread cannot start, no more are tried, and `onFailedStart` is called that one time. */
  constructor(runner: TaskRunner<Task>, maxThreads: number, onFailedStart: (cause: string) => void) {
    this.#runner = runner;
    this.#maxThreads = maxThreads;
    this.#onFailedStart = onFailedStart;
  }

  get isUnused(): boolean {
    return !this.#hasStartedAny;
  }

  /** Gives `undefined`, and leaves the job alone, if every thread has enough to do. */
  tryRun(job: Job<Task>): Promise<JobResult> | undefined {
    const hasRoom = this.#mayStartMore && this.#threads.length < this.#maxThreads;
    if (hasRoom && this.#threads.every(({ load }) => load > 0)) this.#startThread(job.backend);
    const leastLoad = Math.min(...this.#threads.map(({ load }) => load));
    return leastLoad < MAX_LOAD ? this.#threads.find(({ load }) => load === leastLoad)?.run(job) : undefined;
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #startThread(backend: BackendName | undefined): void {
    try {
      const thread: Thread<Task> = new Thread(this.#runner, backend, (cause) => {
        this.#threads = this.#threads.filter((other) => other !== thread);
        this.#stopGrowing(cause);
      });
      this.#threads.push(thread);
      this.#hasStartedAny = true;
    } catch (error) {
      this.#stopGrowing(reasonOf(error));
    }
  }

  #stopGrowing(cause: string): void {
    if (this.#mayStartMore) this.#onFailedStart(cause);
    this.#mayStartMore = false;
  }
}
