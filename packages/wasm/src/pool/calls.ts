// The life of a pool's calls: waiting for a turn, being aborted, and being waited for by `close`.
//
// Memory is bounded because only so many calls with a promise are under way at once, and those share out one allowance
// of slots. A stream may wait for ever on its reader or writer, so it holds up no other call and has its own allowance.
import type { Input } from "#core/arguments/input.js";
import { typeName } from "#core/arguments/input.js";
import { checkOptions } from "#core/arguments/options.js";
import { transformStreamOf } from "#core/streams/web-sides.js";
import { JOBS_PER_THREAD, JobQueue } from "./job-queue.js";
import type { Result } from "./result.js";
import { type Source, sourceOf } from "./source.js";
import { Inlet, Outlet, type OutletEvents } from "./stream-ends.js";
import { Threads, type ThreadsSetup } from "./threads.js";
import { Gate } from "./turns.js";
import { type Weak, weakly, whenCollected } from "./weak.js";

interface Abandonable {
  abandon(reason: unknown): void;
}

/** Many calls may share a signal, and Node warns of a leak at its eleventh listener. So each signal gets only one. */
const callsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Abandonable>>();

function callsOf(signal: AbortSignal): Set<Abandonable> {
  const known = callsBySignal.get(signal);
  if (known !== undefined) return known;
  const calls = new Set<Abandonable>();
  signal.addEventListener("abort", () => abandonAll(calls, signal), { once: true });
  callsBySignal.set(signal, calls);
  return calls;
}

function abandonAll(calls: Set<Abandonable>, signal: AbortSignal): void {
  for (const call of calls) call.abandon(signal.reason ?? new Error("the call was aborted"));
}

/** Abandons the call when the signal says so, until the function that this gives is called. */
function heed(signal: AbortSignal | undefined, call: Abandonable): () => void {
  if (signal === undefined) return (): void => {};
  const calls = callsOf(signal).add(call);
  if (signal.aborted) abandonAll(calls, signal);
  return (): void => void calls.delete(call);
}

/**
 * What a pool and a signal keep of an open stream. It does not keep the stream alive, except for the outlet while a
 * reader waits there, who must still hear of a `close` or an abort.
 */
class OpenStream implements Abandonable, OutletEvents {
  #queue: Weak<JobQueue> | undefined;
  #outlet: Weak<Outlet> | undefined;
  #awaitedOutlet: Outlet | undefined;
  #cleanUps: (() => void)[] = [];

  open(queue: JobQueue, outlet: Outlet, streams: Set<OpenStream>, signal: AbortSignal | undefined): void {
    this.#queue = weakly(queue);
    this.#outlet = weakly(outlet);
    streams.add(this);
    // The queue holds the outlet, so that goes last.
    this.#cleanUps = [() => streams.delete(this), whenCollected(outlet, () => this.end()), heed(signal, this)];
  }

  abandon(reason: unknown): void {
    const queue = this.#queue?.deref();
    if (queue !== undefined) {
      queue.abandon(reason);
    } else {
      (this.#awaitedOutlet ?? this.#outlet?.deref())?.fail(reason);
      this.end();
    }
  }

  onCancel(reason: unknown): void {
    this.abandon(reason);
  }

  onWaiting(isWaiting: boolean): void {
    this.#awaitedOutlet = isWaiting ? this.#outlet?.deref() : undefined;
  }

  end(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }
}

/** Copies options, as the work may start after the caller has changed them. Inherited ones count, and each is read once. */
export function snapshot<Options extends object>(options: Options): Options {
  checkOptions(options);
  const copy: Record<string, unknown> = {};
  for (let owner = options; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner))
      if (!(name in copy)) copy[name] = options[name as keyof Options];
  }
  return copy as Options;
}

/** How one of a pool's formats starts its calls. `submitAll` cuts the work into jobs. */
export interface FormatCalls {
  promise<Storage extends ArrayBufferLike>(
    result: Result<Storage>,
    signal: AbortSignal | undefined,
    submitAll: (queue: JobQueue) => Promise<void>,
  ): Promise<Uint8Array<Storage>>;
  /** `accept` throws for a chunk of the wrong kind. */
  stream<Chunk>(
    accept: (chunk: Chunk) => Input,
    signal: AbortSignal | undefined,
    submitAll: (source: Source, queue: JobQueue) => Promise<void>,
  ): TransformStream<Chunk, Uint8Array<ArrayBuffer>>;
}

export class Calls {
  readonly #threadCount: number;
  readonly #threads: Threads;
  readonly #gate: Gate;
  readonly #promised = new Set<Promise<unknown>>();
  readonly #streams = new Set<OpenStream>();
  #closing: Promise<void> | undefined;

  constructor(threadCount: number, setup: Pick<ThreadsSetup, "runner" | "startWorker">) {
    this.#threadCount = threadCount;
    this.#threads = new Threads({ ...setup, maxWorkers: threadCount, callerHelps: false });
    this.#gate = new Gate(JOBS_PER_THREAD * threadCount);
  }

  ofFormat(format: number): FormatCalls {
    return { promise: (...args) => this.#promise(format, ...args), stream: (...args) => this.#stream(format, ...args) };
  }

  #promise<Storage extends ArrayBufferLike>(
    format: number,
    result: Result<Storage>,
    signal: AbortSignal | undefined,
    submitAll: (queue: JobQueue) => Promise<void>,
  ): Promise<Uint8Array<Storage>> {
    this.#checkStart(signal);
    return new Promise((resolve, reject) => {
      const threadShare = (): number => this.#threadCount / this.#gate.count;
      const queue = new JobQueue(this.#threads, result, { format, threadShare, onFailure: reject });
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

  #stream<Chunk>(
    format: number,
    accept: (chunk: Chunk) => Input,
    signal: AbortSignal | undefined,
    submitAll: (source: Source, queue: JobQueue) => Promise<void>,
  ): TransformStream<Chunk, Uint8Array<ArrayBuffer>> {
    this.#checkStart(signal);
    const stream = new OpenStream();
    const outlet = new Outlet(stream);
    const inlet = new Inlet(accept, (reason) => queue.abandon(reason));
    const queue: JobQueue = new JobQueue(this.#threads, outlet, {
      format,
      threadShare: () => this.#threadCount,
      onFailure(reason): void {
        inlet.fail(reason);
        outlet.fail(reason);
      },
    });
    stream.open(queue, outlet, this.#streams, signal);
    void queue
      .complete(() => submitAll(sourceOf(inlet.chunks()), queue))
      .then(() => outlet.close())
      .catch((error: unknown) => queue.abandon(error))
      .then(() => stream.end());
    return transformStreamOf(inlet.writable, outlet.readable);
  }

  close(): Promise<void> {
    for (const stream of this.#streams) stream.abandon(new Error("the pool was closed"));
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
