import type { Coder } from "./coder.js";

/**
 * Drives a coder from a writable and a readable stream, one piece for each read. A transformer would not do: it is
 * never told when the reader is ready again, so it must queue all that one chunk expands to.
 */
export class WebPump<Chunk> {
  readonly #coder: Coder<Chunk>;
  readonly #readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  readonly #writable: WritableStream<Chunk>;
  #output!: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;
  #input!: WritableStreamDefaultController;
  /** The write or close that is settled when the coder has no more to give. */
  #waiting: { resolve(): void; reject(reason: unknown): void } | undefined;
  #isWanted = false;
  #hasEnded = false;
  #hasFailed = false;
  #chunksQueued = 0;
  #chunksTaken = 0;
  /** What to do once that many chunks have been taken. */
  readonly #actions = new Map<number, () => void>();

  constructor(coder: Coder<Chunk>) {
    this.#coder = coder;
    this.#readable = new ReadableStream({
      start: (controller): void => {
        this.#output = controller;
      },
      pull: (): void => {
        this.#isWanted = true;
        this.#run();
      },
      cancel: (reason): void => this.#fail(reason),
    });
    this.#writable = new WritableStream(
      {
        start: (controller): void => {
          this.#input = controller;
          // The stream calls `abort` only after the write in progress, which may be waiting for a stalled reader.
          controller.signal?.addEventListener("abort", () =>
            queueMicrotask(() => this.#fail(controller.signal.reason)),
          );
        },
        write: (chunk): Promise<void> => this.#feed(() => this.#take(chunk)),
        close: (): Promise<void> =>
          this.#feed(() => {
            coder.end();
            this.#hasEnded = true;
          }),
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

  afterQueuedWrites(action: () => void): void {
    if (this.#chunksTaken < this.#chunksQueued) this.#actions.set(this.#chunksQueued, action);
    else this.#run(action);
  }

  #take(chunk: Chunk): void {
    this.#coder.write(chunk);
    this.#actions.get(++this.#chunksTaken)?.();
    this.#actions.delete(this.#chunksTaken);
  }

  #feed(action: () => void): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.#run(action);
    });
  }

  /** Does `action`, then hands the reader a piece if it wants one. */
  #run(action?: () => void): void {
    if (this.#hasFailed) return;
    try {
      action?.();
      if (!this.#isWanted) return;
      const piece = this.#coder.read();
      if (piece !== undefined) {
        this.#isWanted = false;
        this.#output.enqueue(piece);
        return;
      }
      if (this.#hasEnded) {
        this.#isWanted = false;
        this.#output.close();
      }
      this.#waiting?.resolve();
      this.#waiting = undefined;
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(reason: unknown): void {
    this.#hasFailed = true;
    this.#output.error(reason);
    this.#input.error(reason);
    this.#waiting?.reject(reason);
  }
}
