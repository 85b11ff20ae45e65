// What a transform needs that is made from a readable and a writable stream of its own.

/** A `TransformStream` with these two sides. Its own, which only a transfer would reach, refuse data. */
export function transformStreamOf<Chunk, Piece>(
  writable: WritableStream<Chunk>,
  readable: ReadableStream<Piece>,
): TransformStream<Chunk, Piece> {
  const stream = new TransformStream<Chunk, Piece>({ transform: refuseTransfer });
  return Object.defineProperties(stream, {
    readable: { value: readable, enumerable: true },
    writable: { value: writable, enumerable: true },
  });
}

function refuseTransfer(): never {
  throw new TypeError("transfer a huffpack stream's readable and writable, not the stream itself");
}

/** A stream calls its sink's `abort` only after the write in progress, which may be waiting for a stalled reader. */
export function onEarlyAbort(controller: WritableStreamDefaultController, listener: (reason: unknown) => void): void {
  const { signal } = controller;
  // The stream is in the middle of aborting when it signals, and must finish that first.
  signal?.addEventListener("abort", () => Promise.resolve().then(() => listener(signal.reason)));
}
