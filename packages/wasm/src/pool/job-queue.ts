import { errorOf, type JobResult, type Slot, type Task } from "./job.js";
import { sourceOf } from "./source.js";
import type { Call, Threads } from "./threads.js";
import { nextTurn } from "./turns.js";
import { whenCollected } from "./weak.js";

/** With this many jobs each, threads stay busy while an earlier, slower job holds up the writing. */
export const JOBS_PER_THREAD = 4;
/** Copying less than this is too quick to be worth a turn of the event loop. */
const SMALL_COPY_BYTES = 1 << 16;

/** Where a call's output goes. The bytes hold only until `write` is done. */
export interface Sink {
  write(bytes: Uint8Array): void | Promise<void>;
}

export interface QueueSetup {
  /** Its format's place in the pool's list, if the threads have several. */
  readonly format?: number;
  /** How many threads the call may keep busy just now. It can be a fraction. */
  threadShare(): number;
  /** The calling thread runs the jobs for about this much uncompressed data before any goes to a worker. */
  readonly soloBytes?: number;
  /** Hears of a failed job or write at once, even while the call waits for input. */
  onFailure?(error: unknown): void;
}

/** Runs one call's jobs side by side, and writes their output in order. The number of slots bounds the memory. */
export class JobQueue {
  readonly #threads: Threads;
  readonly #sink: Sink;
  readonly #setup: QueueSetup;
  readonly #call: Call = { isAbandoned: false };
  /** One for each job under way, oldest first. It gives back the job's slot once its output has been written. */
  readonly #writes: Promise<Slot>[] = [];
  #lastWrite: Promise<unknown> = Promise.resolve();
  /** How much of the call's uncompressed data the output so far stands for. */
  #position = 0;
  #soloBytes: number;
  #reason: unknown;

  constructor(threads: Threads, sink: Sink, setup: QueueSetup) {
    this.#threads = threads;
    this.#sink = sink;
    this.#setup = setup;
    this.#soloBytes = setup.soloBytes ?? 0;
  }

  /** Waits for a free slot with room for `inputBytes`. Throws if the call has failed. */
  async takeSlot(inputBytes: number): Promise<Slot> {
    if (inputBytes >= SMALL_COPY_BYTES) await nextTurn();
    await this.check();
    const slotCount = this.#soloBytes > 0 ? 1 : Math.ceil(JOBS_PER_THREAD * this.#setup.threadShare());
    let oldest: Slot | undefined;
    while (this.#writes.length >= slotCount) oldest = await this.#writes.shift();
    if (oldest !== undefined && oldest.input.length >= inputBytes) return oldest;
    return { input: new Uint8Array(inputBytes), output: oldest?.output ?? new Uint8Array(0) };
  }

  /** Throws if the call has failed. Call it before waiting for more input, which may never come. */
  async check(): Promise<void> {
    if (!this.#threads.hasWorkers) await this.#lastWrite;
    this.#throwIfAbandoned();
  }

  /**
   * Starts a job that makes at most `outputBytes`. The result comes before it is written, and is never a rejection.
   * `toPieces` gets the output in its turn, unless the job failed, and gives what is to be written in its place.
   */
  submit<Kind extends Task>(
    { input, output }: Slot,
    task: Kind,
    outputBytes: number,
    toPieces?: (output: Uint8Array<ArrayBuffer>) => Uint8Array[],
  ): Promise<JobResult> {
    const job = {
      task: this.#marked(task),
      input,
      output: output.length >= outputBytes ? output : new Uint8Array(outputBytes),
    };
    const result =
      this.#soloBytes > 0 ? Promise.resolve(this.#threads.runHere(job)) : this.#threads.run(job, this.#call);
    this.#soloBytes -= outputBytes;
    const written = this.#inOrder(async () => {
      const { input, output, size, start, end, failure } = await result;
      // Several results may be ready at once, and writing them all in one go would hold up the caller's other work.
      if (size >= SMALL_COPY_BYTES && !this.#threads.callerHelps) await nextTurn();
      this.#throwIfAbandoned();
      if (size > 0 || failure === undefined) this.#checkPosition(start);
      this.#position = end;
      if (toPieces === undefined) await this.#sink.write(output.subarray(0, size));
      else if (failure === undefined) await this.#writePieces(toPieces(output.subarray(0, size)));
      if (failure !== undefined) throw errorOf(failure);
      return { input, output };
    });
    this.#writes.push(written);
    return result;
  }

  /** Waits until the output of all jobs so far has been written. Throws if the call has failed. */
  async drain(): Promise<void> {
    await this.#lastWrite;
    this.#throwIfAbandoned();
  }

  /** Writes bytes of the calling thread's own, after the output of all jobs so far. */
  write(bytes: Uint8Array): void {
    this.#inOrder(async () => {
      this.#throwIfAbandoned();
      await this.#sink.write(bytes);
    });
  }

  /** Fails the call unless the output of all jobs so far stands for this much uncompressed data. */
  expectTotal(plainBytes: number): void {
    this.#inOrder(async () => this.#checkPosition(plainBytes));
  }

  /**
   * Gives a function that has the thread of the last job drop what it keeps for the call, even if that has failed. The
   * same happens if the call is left unfinished and collected.
   */
  tidier<Kind extends Task>(task: Kind): (isNeeded: boolean) => void {
    const tidyUp = tidyingJob(this.#threads, this.#call, this.#marked(task));
    const stopWatching = whenCollected(this, tidyUp);
    return (isNeeded) => {
      stopWatching();
      if (isNeeded) tidyUp();
    };
  }

  /** Makes the call fail with `reason`. Nothing more is written. */
  abandon(reason: unknown): void {
    if (this.#call.isAbandoned) return;
    this.#call.isAbandoned = true;
    this.#reason = reason;
    this.#setup.onFailure?.(reason);
  }

  /** Runs a function that submits jobs, and waits for their output. A job's error comes before that function's own. */
  async complete(submitAll: () => Promise<void>): Promise<void> {
    try {
      this.#throwIfAbandoned();
      await submitAll();
    } finally {
      await this.#lastWrite;
    }
  }

  #marked(task: Task): Task {
    return { ...task, format: this.#setup.format };
  }

  /** One job may give a whole entry of an archive, which can have any size. */
  async #writePieces(pieces: Uint8Array[]): Promise<void> {
    for await (const step of sourceOf(pieces).chunks()) {
      if (step.length >= SMALL_COPY_BYTES && !this.#threads.callerHelps) await nextTurn();
      this.#throwIfAbandoned();
      await this.#sink.write(step);
    }
  }

  /** A failure passes down the chain of writes, and is thrown by `check`, `takeSlot` or `complete`. */
  #inOrder<Result>(write: () => Promise<Result>): Promise<Result> {
    const written = this.#lastWrite.then(write);
    written.catch((error: unknown) => this.abandon(error));
    this.#lastWrite = written;
    return written;
  }

  /** Every result is matched to its job. This second guard makes sure that no slip there could go unnoticed. */
  #checkPosition(position: number): void {
    if (position === this.#position) return;
    throw new Error(`the threads' pieces do not fit together: one ends at byte ${this.#position}, not ${position}`);
  }

  #throwIfAbandoned(): void {
    if (this.#call.isAbandoned) throw this.#reason;
  }
}

/** The function that this gives has no hold on the queue. */
function tidyingJob(threads: Threads, call: Call, task: Task): () => void {
  return () => {
    const job = { task, input: new Uint8Array(0), output: new Uint8Array(0) };
    void threads.run(job, { isAbandoned: false, home: call.home });
  };
}
