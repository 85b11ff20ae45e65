import { cleanName } from "../../archive/names.js";
import { checkOutputLimit, refuseCallback } from "../../arguments/options.js";
import { type RangeSource, type ReadAt, readerOf, sizeOf } from "../../arguments/range-source.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { truncated } from "../../errors.js";
import { probe } from "../../host.js";
import { paced } from "../../streams/pacing.js";
import { bytesOf, type Pieces, streamOf } from "../../streams/pieces.js";
import { dataStart, type PlacedHeader, readDirectory } from "../format/directory.js";
import { AES_METHOD } from "../format/encryption.js";
import { checkReadable, dataDecoder, decodeEntry } from "../format/entry-decoder.js";
import { checkSameSpelling, infoOf, type StatedName, statedNameOf, type ZipEntryInfo } from "../format/read-headers.js";
import { LOCAL_BYTES } from "../format/records.js";
import { decodedPieces } from "./decoded-pieces.js";
import { type ReadSettings, readSettings, type ZipReadOptions } from "./read-options.js";
import { STORED_ENTRY, type StoredEntry } from "./stored-entry.js";

/** The ways to read an entry. Each checks its size and CRC-32, which a stream can only do at its end. */
export interface ZipContents {
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** Reads UTF-8, and refuses other bytes. Of a link, this is its target. */
  text(): Promise<string>;
  stream(): ReadableStream<Uint8Array<ArrayBuffer>>;
}

export interface ZipEntry extends ZipEntryInfo, ZipContents {}

export interface ZipArchive {
  /** In the directory's order. A name may stand more than once. */
  readonly entries: readonly ZipEntry[];
  readonly comment: string;
  /** The last entry of that name. */
  get(name: string): ZipEntry | undefined;
}

/** An entry up to this size is fetched with its header in one read, and decoded in one step. */
const READ_BYTES = 1 << 20;

/** What the entries of one archive share. */
export interface Shared extends ReadSettings {
  readonly readAt: ReadAt;
  /** The sizes of the entries that have been read so far. */
  outputBytes: number;
}

async function readExactly(readAt: ReadAt, position: number, size: number): Promise<Uint8Array> {
  const bytes = await readAt(position, size);
  if (bytes.length < size) throw truncated();
  return bytes;
}

function textOf(comment: Uint8Array, { decodeName }: ReadSettings): string {
  return probe(() => decodeUtf8(comment)) ?? decodeName(comment);
}

export class OpenedEntry implements StoredEntry {
  declare readonly header: PlacedHeader;
  declare readonly info: ZipEntryInfo;
  declare readonly stated: StatedName;
  isSuperseded = false;
  readonly #shared: Shared;
  #isCounted = false;

  constructor(shared: Shared, header: PlacedHeader) {
    this.header = header;
    this.stated = statedNameOf(header, shared.decodeName);
    this.info = infoOf(header, this.stated);
    this.#shared = shared;
  }

  get isSmall(): boolean {
    return this.header.size <= READ_BYTES && this.header.compressedSize <= READ_BYTES;
  }

  commentText(): string {
    return textOf(this.header.comment, this.#shared);
  }

  /** All the undecoded data of a small entry. */
  async onlyChunk(): Promise<Uint8Array> {
    return (await this.chunks().next()).value ?? new Uint8Array(0);
  }

  async *chunks(): AsyncGenerator<Uint8Array, void> {
    const { offset, limit, compressedSize } = this.header;
    const { readAt } = this.#shared;
    // With AES, all of the local header is checked.
    const readsAhead = limit - offset <= READ_BYTES || this.header.method === AES_METHOD;
    const first = await readExactly(readAt, offset, readsAhead ? Math.min(limit - offset, READ_BYTES) : LOCAL_BYTES);
    const start = dataStart(this.header, first);
    const end = start + compressedSize;
    if (end <= offset + first.length) yield first.subarray(start - offset, end - offset);
    else
      for (let at = start; at < end; at += READ_BYTES)
        yield await readExactly(readAt, at, Math.min(READ_BYTES, end - at));
  }

  async *pieces(): Pieces {
    this.#admit();
    const decoder = dataDecoder(this.#shared, this.info, this.header);
    let leftBytes = this.header.compressedSize;
    for await (const chunk of this.chunks()) {
      leftBytes -= chunk.length;
      yield* decodedPieces(decoder, chunk, leftBytes === 0);
      if (decoder.bare?.isComplete) break;
    }
    decoder.verify(this.info);
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    const { maxGatheredBytes } = this.#shared;
    checkOutputLimit(this.info.size, maxGatheredBytes);
    if (!this.isSmall) return bytesOf(this.pieces(), maxGatheredBytes);
    this.#admit();
    const data = await this.onlyChunk();
    return paced(() => decodeEntry(this.#shared, this.info, data, this.header));
  }

  /** An entry cannot give more than it states, so the limit is applied to that, once. */
  #admit(): void {
    checkReadable(this.info, this.#shared);
    if (this.#isCounted) return;
    checkOutputLimit(this.#shared.outputBytes + this.info.size, this.#shared.maxOutputBytes);
    this.#shared.outputBytes += this.info.size;
    this.#isCounted = true;
  }
}

export async function openEntries(
  source: RangeSource,
  settings: ReadSettings,
): Promise<[OpenedEntry[], comment: Uint8Array]> {
  const readAt = readerOf(source);
  const reading = readDirectory(await sizeOf(source, readAt));
  let step = reading.next();
  while (!step.done) step = reading.next(await readAt(...step.value));
  const shared = { ...settings, readAt, outputBytes: 0 };
  return [Array.from(step.value.headers, (header) => new OpenedEntry(shared, header)), step.value.comment];
}

/** Its members are all its own, so that `{ ...entry, name }` is the entry under another name. */
function publicEntry(entry: OpenedEntry): ZipEntry & { [STORED_ENTRY]: StoredEntry } {
  return {
    ...entry.info,
    bytes: () => entry.bytes(),
    text: async () => decodeUtf8(await entry.bytes()),
    stream: () => streamOf(entry.pieces()),
    [STORED_ENTRY]: entry,
  };
}

/**
 * Reads the directory of a zip archive, and nothing else until an entry is asked for. The source must stay open and
 * unchanged while its entries are in use.
 *
 * @throws {HuffpackError} For data that is not zip, is split, or has a damaged directory.
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const archive = await openZip(file);
 * const manifest = await archive.get("manifest.json")?.text();
 */
export async function openZip(
  source: RangeSource,
  options: ZipReadOptions = {},
  callback?: never,
): Promise<ZipArchive> {
  refuseCallback(options, callback);
  const settings = readSettings(options, Infinity);
  const [opened, comment] = await openEntries(source, settings);
  const entries = opened.map(publicEntry);
  const indexesByName = new Map<string, number[]>();
  for (const [index, { name }] of entries.entries()) {
    const indexes = indexesByName.get(name) ?? [];
    if (indexes.length > 0) opened[indexes[indexes.length - 1]].isSuperseded = true;
    indexes.push(index);
    indexesByName.set(name, indexes);
  }
  return {
    entries,
    comment: textOf(comment, settings),
    get(name): ZipEntry | undefined {
      const cleaned = typeof name === "string" ? cleanName(name, name.endsWith("/")) : name;
      const [last, ...earlier] = (indexesByName.get(cleaned) ?? []).map((index) => entries[index]).reverse();
      for (const hidden of earlier) checkSameSpelling(hidden, last);
      return last;
    },
  };
}
