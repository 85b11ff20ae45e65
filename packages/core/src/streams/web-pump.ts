import type { Coder } from "./coder.js";
import { pauseIfDue, timed } from "./pacing.js";
import { onEarlyAbort, transformStreamOf } from "./web-sides.js";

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
  /** The flush that is due once that many chunks have been taken. */
  readonly #flushes = new Map<number, "sync" | "full">();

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

  asTransformStream(): TransformStream<Chunk, Uint8Array<ArrayBuffer>> {
    return transformStreamOf(this.#writable, this.#readable);
  }

  /** The same with a `flush` method, which flushes the coder once it has had the writes before the call. */
  asFlushableStream(): TransformStream<Chunk, Uint8Array<ArrayBuffer>> & { flush(kind?: "sync" | "full"): void } {
    const flush = (kind?: "sync" | "full"): void => {
      if (this.#chunksTaken === this.#chunksQueued) this.#run(() => this.#coder.flush?.(kind));
      else if (this.#flushes.get(this.#chunksQueued) !== "full") this.#flushes.set(this.#chunksQueued, kind ?? "sync");
    };
    return Object.assign(this.asTransformStream(), { flush });
  }

  #take(chunk: Chunk): void {
    this.#coder.write(chunk);
    const kind = this.#flushes.get(++this.#chunksTaken);
    if (this.#flushes.delete(this.#chunksTaken)) this.#coder.flush?.(kind);
  }

  #end(): void {
    this.#coder.end();
    this.#state = "ending";
  }

  /** Does a write or close. It is done when the coder has nothing more to give, and so has let go of the chunk. */
  #feed(action: () => void): Promise<void> | undefined {
    if (this.#run(action)) return undefined;
    if (this.#failure !== undefined) return Promise.reject(this.#failure.reason);
    if (!this.#hearsAbort) onEarlyAbort(this.#input, (reason) => this.#fail(reason));
    this.#hearsAbort = true;
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
    });
  }

  /** Does `action`, then fills the readable side. Says whether the coder has given all that it can. */
  #run(action?: () => void): boolean {
    if (this.#failure !== undefined || this.#state === "closed") return false;
    // Enqueuing can run the reader's code at once, and that may pull, write, flush or close. The coder is between two
    // reads then, so it takes the action, and the loop that is under way goes on to give the output.
    const wasRunning = this.#isRunning;
    this.#isRunning = true;
    try {
      action?.();
      return !wasRunning && this.#fillOutput();
    } catch (error) {
      this.#fail(error);
      return false;
    } finally {
      this.#isRunning = wasRunning;
    }
  }

  #fillOutput(): boolean {
    while ((this.#output.desiredSize ?? 0) > 0) {
      this.#isPaused ||= pauseIfDue(() => this.#resume());
      if (this.#isPaused) break;
      const piece = timed(() => this.#coder.read());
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
