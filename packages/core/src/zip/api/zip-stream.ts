// Writes an archive as its entries come. How an entry is written depends on how much of it can be known beforehand:
//
//   bytes, or anything that ends within 1 MiB    coded whole, so its header has its sizes, and it is stored if that is smaller
//   a longer Blob that will not shrink           read twice, first for its CRC-32, and stored
//   any other                                    deflated as it comes, with a descriptor after it
//   an entry of another archive                  copied as it is
import { changed, quoted } from "../../archive/entries.js";
import { archiveStream, chunksOfEntry, type EntryData, isBlob } from "../../archive/entry-data.js";
import { listOf } from "../../archive/new-entries.js";
import { type Input, isInput, toBytes, typeName } from "../../arguments/input.js";
import { byteCount } from "../../arguments/options.js";
import { type BlobLike, type ReadAt, readerOf } from "../../arguments/range-source.js";
import type { BackendOption } from "../../backend.js";
import { paced } from "../../streams/pacing.js";
import { Chunker, type ChunkStream, isChunkStream, joinBytes, type Pieces } from "../../streams/pieces.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { writerOf } from "../format/archive-writer.js";
import type { RecordWriter } from "../format/coders.js";
import {
  addSlice,
  type CodedSlice,
  codeSlice,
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
import { ArchivePlan, checkLink, type NewEntry, type ZipFiles, type ZipInput, type ZipOptions } from "./new-entries.js";
import type { ZipEntry } from "./open-zip.js";
import type { StoredEntry } from "./stored-entry.js";

export type ZipData = EntryData | ZipEntry;

export interface ZipStreamInput extends ZipInput<ZipData> {
  /** For a stream that may pass 4 GiB: about how many bytes it has, so that its header can announce zip64. */
  size?: number | undefined;
}

const WHOLE_BYTES = 1 << 20;
const SAMPLE_COUNT = 16;
const SAMPLE_BYTES = 1 << 15;

type Slices = AsyncGenerator<Uint8Array, void>;
type Steps = AsyncGenerator<Step, void>;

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

async function* slicesOfStream(name: string, stream: ChunkStream<Input>, stop: AbortSignal | undefined): Slices {
  const queue = new SliceQueue(ENCODING.sliceBytes);
  for await (const chunk of chunksOfEntry(name, stream, stop)) {
    queue.write(chunk);
    for (let slice = queue.peek(); slice !== undefined; slice = queue.peek()) {
      yield new Uint8Array(slice);
      queue.drop(slice, false);
    }
  }
  queue.end();
  yield new Uint8Array(queue.peek() as Uint8Array);
}

/** Makes the steps of entries whose data is not all there yet. Only a step's `finish` may use the records. */
class StreamWriter {
  declare readonly records: RecordWriter;
  readonly #options: ArchivePlan;
  readonly #stop: AbortSignal | undefined;

  constructor(plan: ArchivePlan, stop: AbortSignal | undefined) {
    this.records = writerOf(plan.password);
    this.#options = plan;
    this.#stop = stop;
  }

  stepsOf(entry: NewEntry, data: unknown, sizeHint: number): Iterable<Step> | Steps {
    const { name, header, level, stored } = entry;
    if (stored !== undefined) return this.#copied(entry, stored);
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
    return plainStep(() => this.records.endEntry(Object.assign(header, totals)));
  }

  async *#copied(entry: NewEntry, stored: StoredEntry): Steps {
    // Encrypting drops the CRC-32, and would vouch for damage that it shows.
    if (this.#options.password && !stored.info.isEncrypted) for await (const _ of stored.pieces());
    yield this.#start(entry);
    for await (const chunk of stored.chunks()) yield plainStep(() => [this.records.data(chunk)]);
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
          return totals === first ? [] : [this.records.data(data)];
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
          return [this.records.data(result.coded)];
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
    if (plan.password?.prepareWriting) await plan.password.prepareWriting(entry.header);
    for await (const step of writer.stepsOf(entry, data, sizeHint)) {
      if (stop?.aborted) return;
      yield step;
    }
  }
  yield plainStep(() => writer.records.finish(plan.comment));
}

/** Takes the steps on this thread, and copies what they give into chunks that are the reader's to keep. */
export async function* chunksOfSteps(options: BackendOption, steps: AsyncIterable<Step>): Pieces {
  const chunker = new Chunker();
  for await (const step of steps) {
    const pieces = await paced(() => {
      const { crc, coded } = codeSlice(step, options);
      return step.finish({ crc, coded: coded.slice() });
    });
    for (const chunk of chunker.add(pieces)) yield chunk;
  }
  yield chunker.rest();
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
  return archiveStream(items, (stop) => chunksOfSteps(plan, streamedSteps(plan, items, stop)));
}
