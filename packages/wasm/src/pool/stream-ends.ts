import type { Input } from "@huffpack/core";
import type { Sink, Source } from "./job-queue.js";
import { sourceOf } from "./source.js";

interface Parcel {
  readonly chunk: Input;
  /** Lets the writer go on, and use the chunk's memory again. */
  release(): void;
}

/** Joins a call to a pair of web streams: what is written to one is its source, and the other is its sink. */
export class StreamEnds<Chunk> {
  readonly pair: TransformStream<Chunk, Uint8Array<ArrayBuffer>>;
  readonly source: Source;
  readonly sink: Sink;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array<ArrayBuffer>>;
  readonly #controllers: { error(reason: unknown): void }[] = [];
  #failWrite: ((reason: unknown) => void) | undefined;

  /** `accept` throws for a chunk of the wrong kind. `onCancel` hears that the reader has left. */
  constructor(accept: (chunk: Chunk) => Input, onCancel: (reason: unknown) => void) {
    const start = (controller: { error(reason: unknown): void }): void => void this.#controllers.push(controller);
    const inlet = new TransformStream<Chunk, Parcel>({
      start,
      transform: (chunk, controller) =>
        new Promise((release, reject) => {
          this.#failWrite = reject;
          controller.enqueue({ chunk: accept(chunk), release });
        }),
    });
    const outlet = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({ start });
    const writer = outlet.writable.getWriter();
    writer.closed.catch(onCancel);
    this.#writer = writer;
    this.pair = { writable: inlet.writable, readable: outlet.readable };
    this.source = sourceOf(chunksOf(inlet.readable.getReader()));
    this.sink = { write: (bytes) => (bytes.length === 0 ? undefined : writer.write(bytes.slice())) };
  }

  close(): Promise<void> {
    return this.#writer.close();
  }

  /** Errors both sides, which also ends any wait for either. */
  fail(reason: unknown): void {
    for (const controller of this.#controllers) controller.error(reason);
    this.#failWrite?.(reason);
  }
}

async function* chunksOf(reader: ReadableStreamDefaultReader<Parcel>): AsyncGenerator<Input> {
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    yield next.value.chunk;
    next.value.release();
  }
}
