// Writes an archive as its entries come. A header states its entry's size, so a stream without one is first gathered.
import { changed } from "../../archive/entries.js";
import { archiveStream, chunksOfEntry, type EntryData, isBlob } from "../../archive/entry-data.js";
import { inputOf, listOf } from "../../archive/new-entries.js";
import { type Input, toBytes } from "../../arguments/input.js";
import { byteCount, ONE_CALL_MAX_OUTPUT_BYTES } from "../../arguments/options.js";
import type { BlobLike } from "../../arguments/range-source.js";
import { ChunkedText } from "../../arguments/text.js";
import { bytesOf, Chunker, type ChunkStream, isChunkStream, type Pieces } from "../../streams/pieces.js";
import { endAfter } from "../format/write-header.js";
import { type TarFiles, type TarInput, type TarOptions, type TarPlan, tarPlan } from "./new-entries.js";
import { paddingAfter, wholeEntry } from "./tar.js";
import type { TarStreamEntry } from "./untar-stream.js";

export type TarData = EntryData;

export interface TarStreamInput extends TarInput<TarData> {
  /** For a stream: exactly how many bytes it has. Without this, all of it is held in memory first. */
  size?: number | undefined;
}

/** An entry of `untarStream` or `openZip`. */
type ReadableEntry = Pick<TarStreamEntry, "name" | "kind" | "size" | "mtime" | "bytes" | "stream">;

const SLICE_BYTES = 1 << 20;

async function* slicesOf(blob: BlobLike): AsyncGenerator<ArrayBuffer, void> {
  for (let at = 0; at < blob.size; at += SLICE_BYTES) yield blob.slice(at, at + SLICE_BYTES).arrayBuffer();
}

async function* piecesOf(name: string, stream: ChunkStream<Input>, stop: AbortSignal | undefined): Pieces {
  const text = new ChunkedText();
  for await (const chunk of chunksOfEntry(name, stream, stop)) {
    if (typeof chunk !== "string") text.end();
    // The source may use a chunk's memory again for the next.
    yield new Uint8Array(typeof chunk === "string" ? text.add(chunk) : toBytes(chunk));
  }
  text.end();
}

export async function* tarChunks(
  plan: TarPlan,
  items: Iterable<unknown> | AsyncIterable<unknown>,
  stop?: AbortSignal,
): Pieces {
  const chunker = new Chunker();
  let archiveBytes = 0;
  function add(pieces: Uint8Array[]): Iterable<Uint8Array<ArrayBuffer>> {
    for (const piece of pieces) archiveBytes += piece.length;
    return chunker.add(pieces);
  }
  for await (const item of items) {
    if (stop?.aborted) return;
    const input = inputOf(item) as TarStreamInput & Partial<TarStreamEntry>;
    const given =
      input.data ?? (input.kind === "hardlink" ? input.target : input.kind === "file" ? input.stream : input.bytes);
    const data: unknown = typeof given === "function" ? await given() : given;
    const entry = plan(input, data);
    // Node states the size of a `Blob` from a file modulo 4 GiB. Only its stream shows that to be wrong.
    const stream = isBlob(data) ? ((data as Partial<Blob>).stream?.() ?? slicesOf(data)) : data;
    const pieces = isChunkStream(stream) && piecesOf(entry.name, stream as ChunkStream<Input>, stop);
    const size = isBlob(data) ? data.size : input.size;
    if (!pieces || size === undefined) {
      const whole = wholeEntry(entry, pieces ? await bytesOf(pieces, ONE_CALL_MAX_OUTPUT_BYTES) : data);
      for (const chunk of add(whole)) yield chunk;
      continue;
    }
    yield* add(entry.start(byteCount("size", size)));
    let leftBytes = size;
    for await (const piece of pieces) {
      leftBytes -= piece.length;
      if (leftBytes < 0) break;
      yield* add([piece]);
    }
    if (leftBytes !== 0) throw changed(entry.name);
    yield* add([paddingAfter(size)]);
  }
  yield* add([endAfter(archiveBytes)]);
  yield chunker.rest();
}

/**
 * Gives a tar archive as a web stream, which takes each entry only when its turn comes. An entry of `untarStream` or
 * `openZip` can be given as it is. Leave an entry's bytes alone until the next is asked for.
 *
 * @throws {TypeError | RangeError} For a bad argument. A bad entry errors the stream.
 * @example
 * return new Response(tarStream(files.map((file) => ({ name: file.name, data: file }))).pipeThrough(deflateStream("gzip")));
 */
export function tarStream(
  entries: TarFiles<TarData> | Iterable<TarStreamInput | ReadableEntry> | AsyncIterable<TarStreamInput | ReadableEntry>,
  options: TarOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const [plan, items] = [tarPlan(options), listOf(entries, true)];
  return archiveStream(items, (stop) => tarChunks(plan, items, stop));
}
