// The blobs and streams that a caller gives as the data of new entries.
import type { Input } from "../arguments/input.js";
import type { BlobLike } from "../arguments/range-source.js";
import { type ChunkStream, chunksOf, closeStream, isChunkStream, type Pieces, streamOf } from "../streams/pieces.js";
import { quoted } from "./entries.js";
import { isAllThere } from "./new-entries.js";

type Source = Input | BlobLike | ChunkStream<Input>;

/** A function is called when the entry's turn comes, so that only one file is open at a time. */
export type EntryData = Source | (() => Source | Promise<Source>);

export function isBlob(data: unknown): data is BlobLike {
  return typeof (data as BlobLike | undefined)?.size === "number" && typeof (data as BlobLike).slice === "function";
}

/** The streams that have been an entry's data. Not every kind says of itself that it has been read. */
const usedStreams = /* @__PURE__ */ new WeakSet<object>();

/** A caller may have taken a stream's start on purpose. But one that was read to its end, or flows elsewhere, is a slip. */
export async function* chunksOfEntry(
  name: string,
  stream: ChunkStream<Input>,
  stop: AbortSignal | undefined,
): AsyncGenerator<Input, void> {
  const state = stream as unknown as {
    readableDidRead?: boolean;
    readableFlowing?: boolean;
    [isDisturbed: symbol]: unknown;
  };
  let isUsedUp = usedStreams.has(stream) || state.readableDidRead || state[Symbol.for("nodejs.stream.disturbed")];
  usedStreams.add(stream);
  for await (const chunk of isUsedUp && state.readableFlowing ? [] : chunksOf(stream, stop)) {
    isUsedUp = false;
    yield chunk;
  }
  if (isUsedUp) throw new TypeError(`the stream of ${quoted(name)} has already been read`);
}

/** An archive as a web stream. If that fails or is cancelled, the entries' own streams are closed. */
export function archiveStream(
  items: Iterable<unknown>,
  write: (stop: AbortSignal) => Pieces,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  // The streams in a list that is all there are open already, and so may fail or be forgotten before their turn.
  const waiting = Array.from(isAllThere(items) ? items : [], (item) =>
    Array.isArray(item) ? item[1] : (item as { data?: unknown } | undefined)?.data,
  ).filter(isChunkStream);
  // An error that nobody listens for ends a Node process. The stream still gives it when its turn comes.
  for (const stream of waiting) (stream as Partial<NodeJS.EventEmitter>).on?.("error", () => {});
  const stopping = new AbortController();
  return streamOf(write(stopping.signal), () => {
    stopping.abort();
    waiting.forEach(closeStream);
  });
}
