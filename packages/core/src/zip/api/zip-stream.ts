// Writes an archive as its entries come. How an entry is written depends on how much of it can be known beforehand:
//
//   bytes, or anything that ends within 1 MiB    coded whole, so its header has its sizes, and it is stored if that is smaller
//   a longer Blob that will not shrink           read twice, first for its CRC-32, and stored
//   any other                                    deflated as it comes, with a descriptor after it
//   an entry of another archive                  copied as it is
import { changed, quoted } from "../../archive/entries.js";
import { type Input, isInput, toBytes, typeName } from "../../arguments/input.js";
import { byteCount } from "../../arguments/options.js";
import { type BlobLike, type ReadAt, readerOf } from "../../arguments/range-source.js";
import type { BackendOption } from "../../backend.js";
import { paced } from "../../streams/pacing.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { ArchiveWriter } from "../format/archive-writer.js";
import {
  addSlice,
  type CodedSlice,
  codeSlice,
  detached,
  markCoded,
  NO_BYTES,
  noTotals,
  plainStep,
  type Step,
  SUM_ONLY,
  type Totals,
  wholeSteps,
} from "../format/entry-encoder.js";
import { ENCODING } from "../format/methods.js";
import { HAS_DESCRIPTOR } from "../format/records.js";
import {
  ArchivePlan,
  checkLink,
  isAllThere,
  listOf,
  type NewEntry,
  type ZipFiles,
  type ZipInput,
  type ZipOptions,
} from "./new-entries.js";
import type { ZipEntry } from "./open-zip.js";
import { type ChunkStream, chunksOf, closeStream, isChunkStream, joinBytes, type Pieces, streamOf } from "./pieces.js";

type Source = Input | BlobLike | ChunkStream<Input>;

/** A function is called when the entry's turn comes, so that only one file is open at a time. */
export type ZipData = Source | ZipEntry | (() => Source | Promise<Source>);

export interface ZipStreamInput extends ZipInput<ZipData> {
  /** For a stream that may pass 4 GiB: about how many bytes it has, so that its header can announce zip64. */
  size?: number | undefined;
}

const WHOLE_BYTES = 1 << 20;
/** Small entries share a chunk of the output, since a web stream takes longer over a chunk than they take to code. */
const CHUNK_BYTES = 1 << 16;
const SAMPLE_COUNT = 16;
const SAMPLE_BYTES = 1 << 15;

type Slices = AsyncGenerator<Uint8Array, void>;
type Steps = AsyncGenerator<Step, void>;

function isBlob(data: unknown): data is BlobLike {
  return typeof (data as BlobLike | undefined)?.size === "number" && typeof (data as BlobLike).slice === "function";
}

/** Node states the size of a `Blob` from a file modulo 4 GiB, and slices it by that. Only its stream has all of it. */
async function* slicesOfBlob(name: string, blob: BlobLike, stop: AbortSignal | undefined): Slices {
  if (typeof (blob as Partial<Blob>).stream === "function")
    return yield* slicesOfStream(name, (blob as Blob).stream(), stop);
  const [readAt, size] = [readerOf(blob), blob.size];
  for (let at = 0; at <= size; at += ENCODING.sliceBytes) {
    const sliceBytes = Math.min(ENCODING.sliceBytes, size - at);
    const slice = await readAt(at, sliceBytes);
    if (slice.length !== sliceBytes) throw changed(name);
    yield slice;
  }
}

/** The streams that have been an entry's data. Not every kind says of itself that it has been read. */
const usedStreams = /* @__PURE__ */ new WeakSet<object>();

/** A caller may have taken a stream's start on purpose. But one that was read to its end, or flows elsewhere, is a slip. */
async function* slicesOfStream(name: string, stream: ChunkStream<Input>, stop: AbortSignal | undefined): Slices {
  const state = stream as unknown as {
    readableDidRead?: boolean;
    readableFlowing?: boolean;
    [isDisturbed: symbol]: unknown;
  };
  const wasRead = usedStreams.has(stream) || state.readableDidRead || state[Symbol.for("nodejs.stream.disturbed")];
  const alreadyRead = (): Error => new TypeError(`the stream of ${quoted(name)} has already been read`);
  if (wasRead && state.readableFlowing) throw alreadyRead();
  usedStreams.add(stream);
  const queue = new SliceQueue(ENCODING.sliceBytes);
  let hasChunks = false;
  for await (const chunk of chunksOf(stream, stop)) {
    hasChunks = true;
    queue.write(chunk);
    for (let slice = queue.peek(); slice !== undefined; slice = queue.peek()) {
      yield new Uint8Array(slice);
      queue.drop(slice, false);
    }
  }
  if (wasRead && !hasChunks) throw alreadyRead();
  queue.end();
  yield new Uint8Array(queue.peek() as Uint8Array);
}

/** Makes the steps of entries whose data is not all there yet. Only a step's `finish` may use the records. */
class StreamWriter {
  readonly records = new ArchiveWriter();
  readonly #options: BackendOption;
  readonly #stop: AbortSignal | undefined;

  constructor(options: BackendOption, stop: AbortSignal | undefined) {
    this.#options = options;
    this.#stop = stop;
  }

  stepsOf(entry: NewEntry, data: unknown, sizeHint: number): Iterable<Step> | Steps {
    const { name, header, level, stored } = entry;
    if (stored !== undefined) return this.#copied(entry, stored.chunks());
    if (isInput(data)) return wholeSteps(this.records, header, toBytes(data), level);
    if (isBlob(data)) return this.#blob(entry, data);
    if (isChunkStream(data))
      return this.#slices(entry, slicesOfStream(name, data as ChunkStream<Input>, this.#stop), sizeHint);
    throw new TypeError(
      `the data of ${quoted(name)} must be bytes, a string, a Blob or a stream, got ${typeName(data)}`,
    );
  }

  #start({ header }: NewEntry): Step {
    return plainStep(() => [this.records.startEntry(header)]);
  }

  #end({ header }: NewEntry, totals?: Totals): Step {
    return plainStep(() => [this.records.endEntry(Object.assign(header, totals)) ?? NO_BYTES]);
  }

  async *#copied(entry: NewEntry, chunks: AsyncIterable<Uint8Array>): Steps {
    yield this.#start(entry);
    for await (const chunk of chunks) yield plainStep(() => [chunk]);
    yield this.#end(entry);
  }

  async *#blob(entry: NewEntry, blob: BlobLike): Steps {
    const { name, header, level } = entry;
    const { size } = blob;
    if (size < WHOLE_BYTES || (level > 0 && (await this.#mayShrink(readerOf(blob), size)))) {
      // One that states less than is coded whole, and yet goes on, has 4 GiB more.
      return yield* this.#slices(entry, slicesOfBlob(name, blob, this.#stop), size < WHOLE_BYTES ? 2 ** 32 : size);
    }
    const [first, second] = [noTotals(), noTotals()];
    for (const totals of [first, second]) {
      for await (const data of slicesOfBlob(name, blob, this.#stop)) {
        const finish = (result: CodedSlice): Uint8Array[] => {
          addSlice(totals, data, result);
          return totals === first ? [] : [data];
        };
        yield { history: NO_BYTES, data, level: SUM_ONLY, finish };
      }
      if (totals === first)
        yield plainStep(() => [this.records.startEntry(Object.assign(header, first, { compressedSize: first.size }))]);
    }
    yield plainStep(() => {
      if (second.crc !== first.crc || second.size !== first.size) throw changed(name);
      return [];
    });
    yield this.#end(entry);
  }

  /** Whether any of some samples from all over the data shrinks. */
  async #mayShrink(readAt: ReadAt, size: number): Promise<boolean> {
    for (let index = 0; index < SAMPLE_COUNT; index++) {
      const data = await readAt(Math.floor((index * (size - SAMPLE_BYTES)) / (SAMPLE_COUNT - 1)), SAMPLE_BYTES);
      if (codeSlice({ history: NO_BYTES, data, level: 1 }, this.#options).coded.length < data.length) return true;
    }
    return false;
  }

  async *#slices(entry: NewEntry, slices: Slices, sizeHint: number): Steps {
    const { header, level } = entry;
    const totals = noTotals();
    const held: Uint8Array[] = [];
    let history = NO_BYTES;
    for await (const slice of slices) {
      held.push(slice);
      if ((header.flags & HAS_DESCRIPTOR) === 0) {
        if (slice.length < ENCODING.sliceBytes)
          return yield* wholeSteps(this.records, header, held.length === 1 ? slice : joinBytes(held), level);
        if (held.length * ENCODING.sliceBytes < WHOLE_BYTES) continue;
        // Even at level 0 this is DEFLATE, because a reader that cannot seek could not find the end of stored data.
        markCoded(header);
        header.flags |= HAS_DESCRIPTOR;
        header.compressedSize = ENCODING.bound(sizeHint);
        yield this.#start(entry);
      }
      for (const data of held.splice(0)) {
        const finish = (result: CodedSlice): Uint8Array[] => {
          addSlice(totals, data, result);
          return [result.coded];
        };
        yield { history, data, level, finish };
        history = data.subarray(-ENCODING.historyBytes);
      }
    }
    yield this.#end(entry, totals);
  }
}

/** The steps of an archive. An entry is taken only when all steps before it have been. */
export async function* streamedSteps(
  plan: ArchivePlan,
  items: Iterable<unknown> | AsyncIterable<unknown>,
  stop?: AbortSignal,
): Steps {
  const writer = new StreamWriter(plan, stop);
  for await (const item of items) {
    const entry = plan.add(item);
    const sizeHint = byteCount("size", (item as ZipStreamInput).size ?? 0);
    const data: unknown = typeof entry.data === "function" ? await entry.data() : entry.data;
    checkLink(entry, data);
    for await (const step of writer.stepsOf(entry, data, sizeHint)) {
      if (stop?.aborted) return;
      yield step;
    }
  }
  yield plainStep(() => writer.records.finish(plan.comment));
}

/** Takes the steps on this thread, and copies what they give into chunks that are the reader's to keep. */
export async function* chunksOfSteps(options: BackendOption, steps: AsyncIterable<Step>): Pieces {
  let chunk = new Uint8Array(CHUNK_BYTES);
  let size = 0;
  for await (const step of steps) {
    const pieces = await paced(() => {
      const { crc, coded } = codeSlice(step, options);
      return step.finish({ crc, coded: coded.slice() });
    });
    for (const [piece, pieceBytes] of pieces.map((each) => [each, each.length] as const)) {
      for (let at = 0; at < pieceBytes; ) {
        if (piece.length !== pieceBytes) throw detached();
        const part = piece.subarray(at, at + CHUNK_BYTES - size);
        chunk.set(part, size);
        size += part.length;
        at += part.length;
        if (size < CHUNK_BYTES) continue;
        yield chunk;
        chunk = new Uint8Array(CHUNK_BYTES);
        size = 0;
      }
    }
  }
  yield chunk.slice(0, size);
}

/** The streams in a list that is all there. They are open already, and so may fail or be forgotten before their turn. */
function waitingStreams(items: Iterable<unknown>): ChunkStream<unknown>[] {
  if (!isAllThere(items)) return [];
  return Array.from(items, (item) =>
    Array.isArray(item) ? item[1] : (item as ZipStreamInput | undefined)?.data,
  ).filter(isChunkStream);
}

export type ZipStreamEntries =
  ZipFiles<ZipData> | Iterable<ZipStreamInput | ZipEntry> | AsyncIterable<ZipStreamInput | ZipEntry>;

/**
 * Gives a zip archive as a web stream, which takes each entry only when its turn comes. An entry of `openZip` is copied
 * without being decoded, and `{ ...entry, name }` renames it. Leave an entry's bytes alone until the next is asked for.
 *
 * @throws {TypeError | RangeError} For a bad argument. A bad entry errors the stream.
 * @example
 * return new Response(zipStream(files.map((file) => ({ name: file.name, data: file }))));
 */
export function zipStream(
  entries: ZipStreamEntries,
  options: ZipOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const plan = new ArchivePlan(options);
  const items = listOf(entries, true);
  const waiting = waitingStreams(items);
  // An error that nobody listens for ends a Node process. The stream still gives it when its turn comes.
  for (const stream of waiting) (stream as Partial<NodeJS.EventEmitter>).on?.("error", () => {});
  const stopping = new AbortController();
  return streamOf(chunksOfSteps(plan, streamedSteps(plan, items, stopping.signal)), () => {
    stopping.abort();
    waiting.forEach(closeStream);
  });
}
