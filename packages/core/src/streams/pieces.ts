// Turns the pieces that an async generator gives into what callers ask for.
import { checkOutputLimit } from "../arguments/options.js";
import { outputFor } from "../arguments/output.js";

export type Pieces = AsyncGenerator<Uint8Array<ArrayBuffer>, void>;

/** A web stream, a Node stream, or any other async iterable. */
export type ChunkStream<Chunk> = ReadableStream<Chunk> | AsyncIterable<Chunk>;

export function isChunkStream(value: unknown): value is ChunkStream<unknown> {
  const stream = value as Partial<ReadableStream & AsyncIterable<unknown>> | undefined;
  return typeof stream?.getReader === "function" || typeof stream?.[Symbol.asyncIterator] === "function";
}

/** Closes a Node stream, or a web stream that has no reader. */
export function closeStream(stream: ChunkStream<unknown>): void {
  if ("getReader" in stream) stream.cancel().catch(() => {});
  else (stream as { destroy?(): void }).destroy?.();
}

/** Safari's web streams are not iterable. Leaving early closes the stream, and so does `stop`, even during a read. */
export async function* chunksOf<Chunk>(stream: ChunkStream<Chunk>, stop?: AbortSignal): AsyncGenerator<Chunk, void> {
  const reader = "getReader" in stream ? stream.getReader() : undefined;
  const close = (): void => (reader ? void reader.cancel().catch(() => {}) : closeStream(stream));
  stop?.addEventListener("abort", close);
  try {
    if (stop?.aborted) return close();
    if (reader === undefined) return yield* stream as AsyncIterable<Chunk>;
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    stop?.removeEventListener("abort", close);
    if (reader !== undefined) close();
  }
}

/** The generator runs only as fast as the stream is read. `onStop` is called if it fails or the stream is cancelled. */
export function streamOf(pieces: Pieces, onStop?: () => void): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        try {
          let next = await pieces.next();
          while (next.value?.length === 0) next = await pieces.next();
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        } catch (error) {
          onStop?.();
          throw error;
        }
      },
      cancel(): void {
        onStop?.();
        // A generator that waits for its own input returns only after that, which must not hold up the cancel.
        pieces.return().catch(() => {});
      },
    },
    { highWaterMark: 0 },
  );
}

export function joinBytes(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = outputFor<ArrayBuffer>(
    pieces.reduce((size, piece) => size + piece.length, 0),
    undefined,
  );
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

export async function bytesOf(pieces: Pieces, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const all: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    checkOutputLimit(size, maxBytes);
    all.push(piece);
  }
  return all.length === 1 ? all[0] : joinBytes(all);
}

export function detached(): TypeError {
  return new TypeError("an entry's buffer was detached or resized during the call");
}

/** Small pieces share a chunk, since a web stream takes longer over a chunk than they take to make. */
const CHUNK_BYTES = 1 << 16;

/** Copies pieces of any size into chunks of one size, which are the reader's to keep. */
export class Chunker {
  #chunk = new Uint8Array(CHUNK_BYTES);
  #size = 0;

  /** Gives the chunks that become full. */
  *add(pieces: Uint8Array[]): Generator<Uint8Array<ArrayBuffer>, void> {
    for (const [piece, pieceBytes] of pieces.map((each) => [each, each.length] as const)) {
      for (let at = 0; at < pieceBytes; ) {
        if (piece.length !== pieceBytes) throw detached();
        const part = piece.subarray(at, at + CHUNK_BYTES - this.#size);
        this.#chunk.set(part, this.#size);
        this.#size += part.length;
        at += part.length;
        if (this.#size < CHUNK_BYTES) continue;
        yield this.#chunk;
        this.#chunk = new Uint8Array(CHUNK_BYTES);
        this.#size = 0;
      }
    }
  }

  rest(): Uint8Array<ArrayBuffer> {
    return this.#chunk.slice(0, this.#size);
  }
}
