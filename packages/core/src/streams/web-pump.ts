import type { Coder } from "./coder.js";
import { pauseIfDue, readTimed } from "./pacing.js";

/** A piece may wait for the reader while the next is made. */
const READABLE_PIECES = 2;

/**
 * Drives a coder from a writable and a readable stream, only while the readable one has room. A transformer would
 * not do: it is never told when the reader is ready again, so it must queue all that one chunk expands to.
 */
export class WebPump<Chunk> {
  readonly #coder: Coder<Chunk>;
  readonly #readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  readonly #writable: WritableStream<Chunk>;
  #output!: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;
  #input!: WritableStreamDefaultController;
  /** Settles the write or close that had to wait, for room or for a pause to end. */
  #waiting: { resolve(): void; reject(reason: unknown): void } | undefined;
  #state: "open" | "ending" | "closed" = "open";
  #failure: { reason: unknown } | undefined;
  #isRunning = false;
  /** Whether the event loop is being given a turn. */
  #isPaused = false;
  #hearsAbort = false;
  #chunksQueued = 0;
  #chunksTaken = 0;
  /** What to do once that many chunks have been taken. */
  readonly #actions = new Map<number, () => void>();

  constructor(coder: Coder<Chunk>) {
    this.#coder = coder;
    this.#readable = new ReadableStream(
      {
        start: (controller): void => {
          this.#output = controller;
        },
        pull: (): void => void this.#run(),
        cancel: (reason): void => this.#fail(reason),
      },
      { highWaterMark: READABLE_PIECES },
    );
    this.#writable = new WritableStream(
      {
        start: (controller): void => {
          this.#input = controller;
        },
        write: (chunk): Promise<void> | undefined => this.#feed(() => this.#take(chunk)),
        close: (): Promise<void> | undefined => this.#feed(() => this.#end()),
        abort: (reason): void => this.#fail(reason),
      },
      {
        // This is called at once for every write, queued or not.
        size: (): number => {
          this.#chunksQueued++;
          return 1;
        },
      },
    );
  }

  /** A `TransformStream` whose two sides are this pump's. Its own, which only a transfer would reach, refuse data. */
  asTransformStream(): TransformStream<Chunk, Uint8Array<ArrayBuffer>> {
    const stream = new TransformStream<Chunk, Uint8Array<ArrayBuffer>>({
      transform(): never {
        throw new TypeError("transfer a huffpack stream's readable and writable, not the stream itself");
      },
    });
    return Object.defineProperties(stream, {
      readable: { value: this.#readable },
      writable: { value: this.#writable },
    });
  }

  /** The same with a `flush` method, which flushes the coder once it has had the writes before the call. */
  asFlushableStream(): TransformStream<Chunk, Uint8Array<ArrayBuffer>> & { flush(): void } {
    const action = (): void => this.#coder.flush?.();
    const flush = (): void => {
      if (this.#chunksTaken < this.#chunksQueued) this.#actions.set(this.#chunksQueued, action);
      else this.#run(action);
    };
    return Object.assign(this.asTransformStream(), { flush });
  }

  #take(chunk: Chunk): void {
    this.#coder.write(chunk);
    this.#actions.get(++this.#chunksTaken)?.();
    this.#actions.delete(this.#chunksTaken);
  }

  #end(): void {
    this.#coder.end();
    this.#state = "ending";
  }

  /** Does a write or close. It is done when the coder has nothing more to give, and so has let go of the chunk. */
  #feed(action: () => void): Promise<void> | undefined {
    if (this.#run(action)) return undefined;
    if (this.#failure !== undefined) return Promise.reject(this.#failure.reason);
    if (!this.#hearsAbort) {
      // The stream calls `abort` only after the write in progress, which may be waiting for a stalled reader.
      const { signal } = this.#input;
      signal?.addEventListener("abort", () => queueMicrotask(() => this.#fail(signal.reason)));
      this.#hearsAbort = true;
    }
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
    });
  }

  /** Does `action`, then fills the readable side. Says whether the coder has given all that it can. */
  #run(action?: () => void): boolean {
    // Enqueuing can call `pull` at once, which the loop here makes needless.
    if (this.#isRunning || this.#failure !== undefined || this.#state === "closed") return false;
    this.#isRunning = true;
    try {
      action?.();
      return this.#fillOutput();
    } catch (error) {
      this.#fail(error);
      return false;
    } finally {
      this.#isRunning = false;
    }
  }

  #fillOutput(): boolean {
    while ((this.#output.desiredSize ?? 0) > 0) {
      this.#isPaused ||= pauseIfDue(() => this.#resume());
      if (this.#isPaused) break;
      const piece = readTimed(this.#coder);
      if (piece !== undefined) {
        this.#output.enqueue(piece);
        continue;
      }
      if (this.#state === "ending") {
        this.#state = "closed";
        this.#output.close();
      }
      this.#waiting?.resolve();
      this.#waiting = undefined;
      return true;
    }
    return false;
  }

  #resume(): void {
    this.#isPaused = false;
    this.#run();
  }

  #fail(reason: unknown): void {
    this.#failure ??= { reason };
    this.#output.error(reason);
    this.#input.error(reason);
    this.#waiting?.reject(reason);
  }
}
