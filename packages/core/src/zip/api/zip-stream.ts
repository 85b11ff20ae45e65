// Writes an archive as its entries come. How an entry is written depends on how much of it can be known beforehand:
//
//   bytes, or anything that ends within 1 MiB    coded whole, so its header has its sizes, and it is stored if that is smaller
//   a longer Blob that will not shrink           read twice, first for its CRC-32, and stored
//   any other                                    deflated as it comes, with a descriptor after it
//   an entry of another archive                  copied as it is
import { type Input, toBytes, typeName } from "../../arguments/input.js";
import { byteCount } from "../../arguments/options.js";
import { type BlobLike, type ReadAt, readerOf } from "../../arguments/range-source.js";
import { HuffpackError } from "../../errors.js";
import { checksumOfBytes } from "../../gzip/backend/checksums.js";
import type { DeflateKernels } from "../../gzip/backend/deflate-kernels.js";
import { SLICE_BYTES } from "../../gzip/backend/deflate-map.js";
import { deflatedBound } from "../../gzip/encoder/deflation.js";
import { paced } from "../../streams/pacing.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { ArchiveWriter } from "../format/archive-writer.js";
import { EntryEncoder, encodeEntry, keepsDeflated, markDeflated } from "../format/entry-encoder.js";
import { HAS_DESCRIPTOR, quoted } from "../format/records.js";
import { ArchivePlan, listOf, type NewEntry, type ZipFiles, type ZipInput, type ZipOptions } from "./new-entries.js";
import type { ZipEntry } from "./open-zip.js";
import { type ChunkStream, chunksOf, isChunkStream, joinBytes, type Pieces, streamOf } from "./pieces.js";
import { isInput } from "./zip.js";

type Source = Input | BlobLike | ChunkStream<Input>;

/** A function is called when the entry's turn comes, so that only one file is open at a time. */
export type ZipData = Source | ZipEntry | (() => Source | Promise<Source>);

export interface ZipStreamInput extends ZipInput<ZipData> {
  /** For a stream that may pass 4 GiB: about how many bytes it has, so that its header can announce zip64. */
  size?: number | undefined;
}

const WHOLE_BYTES = 2 * SLICE_BYTES;
/** Small entries share a chunk of the output, since a web stream takes longer over a chunk than they take to code. */
const CHUNK_BYTES = 1 << 16;
const SAMPLE_COUNT = 16;
const SAMPLE_BYTES = 1 << 15;

type Output = AsyncGenerator<Uint8Array, void>;

function isBlob(data: unknown): data is BlobLike {
  return typeof (data as BlobLike | undefined)?.size === "number" && typeof (data as BlobLike).slice === "function";
}

function changed(name: string): HuffpackError {
  return new HuffpackError("SOURCE_CHANGED", `${quoted(name)} changed while it was read`);
}

/** Gives the slices that `EntryEncoder` takes. */
async function* slicesOfBlob(name: string, readAt: ReadAt, size: number): Output {
  for (let at = 0; at <= size; at += SLICE_BYTES) {
    const sliceBytes = Math.min(SLICE_BYTES, size - at);
    const slice = await readAt(at, sliceBytes);
    if (slice.length !== sliceBytes) throw changed(name);
    yield slice;
  }
}

async function* slicesOfStream(stream: ChunkStream<Input>): Output {
  const queue = new SliceQueue(SLICE_BYTES);
  for await (const chunk of chunksOf(stream)) {
    queue.write(chunk);
    for (let slice = queue.peek(); slice !== undefined; slice = queue.peek()) {
      yield new Uint8Array(slice);
      queue.drop(slice, false);
    }
  }
  queue.end();
  yield new Uint8Array(queue.peek() as Uint8Array);
}

/** Every piece that its methods give is the caller's data or their own, and never a view of a workspace. */
class StreamWriter {
  readonly records = new ArchiveWriter();
  readonly #kernels: DeflateKernels;

  constructor(kernels: DeflateKernels) {
    this.#kernels = kernels;
  }

  async *write(entry: NewEntry, sizeHint: number): Output {
    const { name, header, stored } = entry;
    const data: unknown = typeof entry.data === "function" ? await entry.data() : entry.data;
    if (stored !== undefined) {
      yield this.records.startEntry(header);
      yield* stored.chunks();
    } else if (isInput(data)) {
      yield* await this.#whole(entry, toBytes(data));
    } else if (isBlob(data)) {
      yield* this.#blob(entry, readerOf(data), data.size);
    } else if (isChunkStream(data)) {
      yield* this.#slices(entry, slicesOfStream(data as ChunkStream<Input>), sizeHint);
    } else {
      throw new TypeError(
        `the data of ${quoted(name)} must be bytes, a string, a Blob or a stream, got ${typeName(data)}`,
      );
    }
    const descriptor = this.records.endEntry(header);
    if (descriptor !== undefined) yield descriptor;
  }

  async #whole({ header, level }: NewEntry, data: Uint8Array): Promise<Uint8Array[]> {
    const encoding = encodeEntry(this.#kernels, header, data, level);
    function step(): Uint8Array[] | undefined {
      const { done, value } = encoding.next();
      return done
        ? value.map((piece, index) => (piece === data || index + 1 < value.length ? piece : piece.slice()))
        : undefined;
    }
    let pieces = await paced(step);
    while (pieces === undefined) pieces = await paced(step);
    return [this.records.startEntry(header), ...pieces];
  }

  async *#blob(entry: NewEntry, readAt: ReadAt, size: number): Output {
    const { name, header, level } = entry;
    if (size < WHOLE_BYTES || (level > 0 && (await this.#mayShrink(readAt, size)))) {
      return yield* this.#slices(entry, slicesOfBlob(name, readAt, size), size);
    }
    const sum = (slice: Uint8Array, crc: number): number | Promise<number> =>
      paced(() => checksumOfBytes(this.#kernels, "crc32", slice, crc) >>> 0);
    let crc = 0;
    for await (const slice of slicesOfBlob(name, readAt, size)) crc = await sum(slice, crc);
    keepsDeflated(header, { crc, size, compressedSize: size });
    yield this.records.startEntry(header);
    crc = 0;
    for await (const slice of slicesOfBlob(name, readAt, size)) {
      crc = await sum(slice, crc);
      yield slice;
    }
    if (crc !== header.crc) throw changed(name);
  }

  /** Whether any of some samples from all over the data shrinks. */
  async #mayShrink(readAt: ReadAt, size: number): Promise<boolean> {
    for (let index = 0; index < SAMPLE_COUNT; index++) {
      const sample = await readAt(Math.floor((index * (size - SAMPLE_BYTES)) / (SAMPLE_COUNT - 1)), SAMPLE_BYTES);
      if (new EntryEncoder(this.#kernels, 1).encode(sample).length < sample.length) return true;
    }
    return false;
  }

  async *#slices(entry: NewEntry, slices: Output, sizeHint: number): Output {
    const { header, level } = entry;
    const encoder = new EntryEncoder(this.#kernels, level);
    const held: Uint8Array[] = [];
    for await (const slice of slices) {
      held.push(slice);
      if ((header.flags & HAS_DESCRIPTOR) === 0) {
        if (slice.length < SLICE_BYTES)
          return yield* await this.#whole(entry, held.length === 1 ? slice : joinBytes(held));
        if (held.length * SLICE_BYTES < WHOLE_BYTES) continue;
        // Even at level 0 this is DEFLATE, because a reader that cannot seek could not find the end of stored data.
        markDeflated(header);
        header.flags |= HAS_DESCRIPTOR;
        header.compressedSize = deflatedBound(sizeHint);
        yield this.records.startEntry(header);
      }
      for (const each of held.splice(0)) yield await paced(() => encoder.encode(each).slice());
    }
    const { crc, size, compressedSize } = encoder;
    Object.assign(header, { crc, size, compressedSize });
  }
}

async function* unbatchedPieces(items: Iterable<unknown>, plan: ArchivePlan): Output {
  const writer = new StreamWriter(plan.kernels);
  for await (const item of items) {
    const entry = plan.add(item);
    yield* writer.write(entry, byteCount("size", (item as ZipStreamInput).size ?? 0));
  }
  yield* writer.records.finish(plan.comment);
}

/** Copies the pieces into chunks that are the reader's to keep. */
async function* batched(pieces: Output): Pieces {
  let chunk = new Uint8Array(CHUNK_BYTES);
  let size = 0;
  for await (const piece of pieces) {
    const pieceBytes = piece.length;
    for (let at = 0; at < pieceBytes; ) {
      // An array whose memory is gone passes for empty.
      if (piece.length !== pieceBytes) throw new TypeError("an entry's buffer was detached or resized during the call");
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
  yield chunk.slice(0, size);
}

export type ZipStreamEntries =
  ZipFiles<ZipData> | Iterable<ZipStreamInput | ZipEntry> | AsyncIterable<ZipStreamInput | ZipEntry>;

export function archivePieces(entries: ZipStreamEntries, options: ZipOptions): Pieces {
  const plan = new ArchivePlan(options);
  return batched(unbatchedPieces(listOf(entries, true), plan));
}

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
  return streamOf(archivePieces(entries, options));
}
