// The two web streams of a pool's stream call. What is written to the inlet is the call's source, and the outlet is its
// sink.
//
// A stream may be dropped without a word, so nothing that lasts may hold on to the call. The call is kept alive by
// whoever can still move it on: a job that is running, the inlet's writer, or the outlet's reader if output is waiting.
// Both are classes because closures that are made in one scope would keep each other's variables alive.
import type { Input } from "#core/arguments/input.js";
import { onEarlyAbort } from "#core/streams/web-sides.js";
import type { Sink } from "./job-queue.js";

/** One side's wait for the other. */
interface Wait {
  resolve(): void;
  reject(reason: unknown): void;
}

export class Inlet<Chunk> {
  readonly writable: WritableStream<Chunk>;
  #controller!: WritableStreamDefaultController;
  /** The write in progress. It ends once the call has let go of the chunk's memory. */
  #write: (Wait & { chunk: Input }) | undefined;
  #wake: (() => void) | undefined;
  #isClosed = false;
  #failure: { reason: unknown } | undefined;

  /** `accept` throws for a chunk of the wrong kind. `onFailure` hears of that, and of an abort. */
  constructor(accept: (chunk: Chunk) => Input, onFailure: (reason: unknown) => void) {
    this.writable = new WritableStream({
      start: (controller): void => {
        this.#controller = controller;
        onEarlyAbort(controller, onFailure);
      },
      write: (chunk): Promise<void> => {
        const written = new Promise<void>((resolve, reject) => {
          this.#write = { chunk: accept(chunk), resolve, reject };
          this.#wake?.();
        });
        written.catch(onFailure);
        return written;
      },
      close: (): void => {
        this.#isClosed = true;
        this.#wake?.();
      },
      abort: onFailure,
    });
  }

  async *chunks(): AsyncGenerator<Input> {
    while (this.#failure === undefined) {
      const write = this.#write;
      if (write !== undefined) {
        yield write.chunk;
        this.#write = undefined;
        write.resolve();
      } else if (this.#isClosed) {
        return;
      } else {
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    }
    throw this.#failure.reason;
  }

  fail(reason: unknown): void {
    this.#failure = { reason };
    this.#controller.error(reason);
    this.#write?.reject(reason);
    this.#wake?.();
  }
}

export interface OutletEvents {
  onCancel(reason: unknown): void;
  /** Hears when a reader starts to wait for output, and when it stops. */
  onWaiting(isWaiting: boolean): void;
}

export class Outlet implements Sink {
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  readonly #events: OutletEvents;
  #controller!: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;
  #isWanted = false;
  /** The call's wait for a reader. */
  #wait: Wait | undefined;
  #failure: { reason: unknown } | undefined;

  constructor(events: OutletEvents) {
    this.#events = events;
    this.readable = new ReadableStream(
      {
        start: (controller): void => {
          this.#controller = controller;
        },
        pull: (): void => {
          this.#setWanted(true);
          this.#wait?.resolve();
          this.#wait = undefined;
        },
        cancel: (reason): void => events.onCancel(reason),
      },
      { highWaterMark: 0 },
    );
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (bytes.length === 0) return;
    if (!this.#isWanted && this.#failure === undefined) {
      await new Promise<void>((resolve, reject) => (this.#wait = { resolve, reject }));
    }
    if (this.#failure !== undefined) throw this.#failure.reason;
    this.#setWanted(false);
    this.#controller.enqueue(bytes.slice());
  }

  close(): void {
    this.#controller.close();
  }

  fail(reason: unknown): void {
    this.#failure = { reason };
    this.#controller.error(reason);
    this.#wait?.reject(reason);
  }

  #setWanted(isWanted: boolean): void {
    this.#isWanted = isWanted;
    this.#events.onWaiting(isWanted);
  }
}
