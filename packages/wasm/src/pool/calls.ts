// The life of a pool's calls: waiting for a turn, being aborted, and being waited for by `close`.
//
// Memory is bounded because only so many calls with a promise are under way at once, and those share out one allowance
// of slots. A stream may wait for ever on its reader or writer, so it holds up no other call and has its own allowance.
import type { Input } from "@huffpack/core";
import { typeName } from "@huffpack/core/pool-internal";
import { runAnyJob } from "./any-job.js";
import { JOBS_PER_THREAD, JobQueue, type Source } from "./job-queue.js";
import type { Result } from "./result.js";
import { startWorker } from "./start-worker.js";
import { StreamEnds } from "./stream-ends.js";
import { Threads } from "./threads.js";
import { Gate } from "./turns.js";

/** Many calls may share a signal, and Node warns of a leak at its eleventh listener. So each signal gets only one. */
const queuesBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<JobQueue>>();

/** Abandons the queue when the signal says so, until the function that this gives is called. */
function heed(signal: AbortSignal | undefined, queue: JobQueue): () => void {
  if (signal === undefined) return (): void => {};
  const queues = queuesBySignal.get(signal) ?? new Set();
  function abandonAll(): void {
    for (const each of queues) each.abandon(signal?.reason ?? new Error("the call was aborted"));
  }
  if (!queuesBySignal.has(signal)) signal.addEventListener("abort", abandonAll, { once: true });
  queuesBySignal.set(signal, queues.add(queue));
  if (signal.aborted) abandonAll();
  return (): void => void queues.delete(queue);
}

export class Calls {
  readonly #threadCount: number;
  readonly #threads: Threads;
  readonly #gate: Gate;
  readonly #promised = new Set<Promise<unknown>>();
  readonly #streams = new Set<JobQueue>();
  #closing: Promise<void> | undefined;

  constructor(threadCount: number) {
    this.#threadCount = threadCount;
    this.#threads = new Threads({ runner: runAnyJob, maxWorkers: threadCount, startWorker, callerHelps: false });
    this.#gate = new Gate(JOBS_PER_THREAD * threadCount);
  }

  promise<Storage extends ArrayBufferLike>(
    result: Result<Storage>,
    signal: AbortSignal | undefined,
    submitAll: (queue: JobQueue) => Promise<void>,
  ): Promise<Uint8Array<Storage>> {
    this.#checkStart(signal);
    return new Promise((resolve, reject) => {
      const threadShare = (): number => this.#threadCount / this.#gate.count;
      const queue = new JobQueue(this.#threads, result, { threadShare, onFailure: reject });
      const stopHeeding = heed(signal, queue);
      const ended: Promise<unknown> = this.#gate
        .pass(async () => {
          await queue.complete(() => submitAll(queue));
          return result.take();
        })
        .then(resolve, reject)
        .then(() => {
          stopHeeding();
          this.#promised.delete(ended);
        });
      this.#promised.add(ended);
    });
  }

  stream<Chunk>(
    accept: (chunk: Chunk) => Input,
    signal: AbortSignal | undefined,
    submitAll: (source: Source, queue: JobQueue) => Promise<void>,
  ): TransformStream<Chunk, Uint8Array<ArrayBuffer>> {
    this.#checkStart(signal);
    const ends = new StreamEnds(accept, (reason) => queue.abandon(reason));
    const queue: JobQueue = new JobQueue(this.#threads, ends.sink, {
      threadShare: () => this.#threadCount,
      onFailure: (reason) => ends.fail(reason),
    });
    const stopHeeding = heed(signal, queue);
    this.#streams.add(queue);
    void queue
      .complete(() => submitAll(ends.source, queue))
      .then(() => ends.close())
      .catch((error: unknown) => queue.abandon(error))
      .then(() => {
        stopHeeding();
        this.#streams.delete(queue);
      });
    return ends.pair;
  }

  close(): Promise<void> {
    for (const queue of this.#streams) queue.abandon(new Error("the pool was closed"));
    this.#closing ??= Promise.all(this.#promised).then(() => this.#threads.stop());
    return this.#closing;
  }

  #checkStart(signal: AbortSignal | undefined): void {
    if (signal !== undefined && typeof signal?.addEventListener !== "function") {
      throw new TypeError(`signal must be an AbortSignal, got ${typeName(signal)}`);
    }
    if (this.#closing !== undefined) throw new TypeError("the pool is closed");
  }
}
