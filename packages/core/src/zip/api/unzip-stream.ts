// Reads an archive from its start, by the local headers. Those may lie, and only the directory at the end shows it. So
// every entry is noted as it passes, and the directory must then say exactly the same.
import { quoted } from "../../archive/entries.js";
import type { BinaryInput } from "../../arguments/input.js";
import { checkOutputLimit } from "../../arguments/options.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { corrupt, type HuffpackError, unsupported } from "../../errors.js";
import { LookAhead } from "../../streams/look-ahead.js";
import { bytesOf, type ChunkStream, type Pieces, streamOf } from "../../streams/pieces.js";
import type { DataDecoder } from "../format/coders.js";
import {
  checkCount,
  checkNotPatch,
  codedDirectory,
  notZip,
  sideRecordBytes,
  splitArchive,
} from "../format/directory.js";
import { hiddenMethodOf, TRADITIONAL_HEAD_BYTES } from "../format/encryption.js";
import { dataDecoder } from "../format/entry-decoder.js";
import { STORED } from "../format/methods.js";
import { headerBytes, infoOf, readHeader, statedNameOf, type ZipEntryInfo } from "../format/read-headers.js";
import {
  DESCRIPTOR_SIGNATURE,
  DIRECTORY_BYTES,
  DIRECTORY_SIGNATURE,
  damagedEntry,
  END_BYTES,
  END_SIGNATURE,
  fieldsOf,
  HAS_DESCRIPTOR,
  type Header,
  IS_ENCRYPTED,
  IS_MASKED,
  LOCAL_BYTES,
  LOCAL_SIGNATURE,
  MAX_16,
  MAX_32,
  numberAt,
  ZIP64_END_BYTES,
  ZIP64_END_SIGNATURE,
  ZIP64_FIELD,
  ZIP64_LOCATOR_BYTES,
  ZIP64_LOCATOR_SIGNATURE,
} from "../format/records.js";
import { decodedPieces } from "./decoded-pieces.js";
import type { ZipContents } from "./open-zip.js";
import { type ReadSettings, readSettings, type ZipReadOptions } from "./read-options.js";

/** It can be read once, and only until the next is asked for. A local header knows nothing of modes or links. */
export interface ZipStreamEntry
  extends ZipContents,
    Pick<ZipEntryInfo, "name" | "rawName" | "method" | "isEncrypted" | "mtime"> {
  readonly kind: "file" | "folder";
  /** Nothing, if the archive states it only after the data. */
  readonly size: number | undefined;
}

/** Input is handed to the decoder in steps of this size, so that little is taken beyond an entry's end. */
const STEP_BYTES = 1 << 16;
/** A decoder may have to see this much after its data to know that it has ended. */
const MAX_END_LOOK_BYTES = 4;
/** The longest descriptor, and the two letters that start whichever record follows it. */
const DESCRIPTOR_LOOK_BYTES = 24 + 2;
/** The letters "PK00". */
const ONE_PART_MARK = 0x30304b50;
const RECORD_MARK = LOCAL_SIGNATURE & MAX_16;

/** The input, as zip's records. */
class Input extends LookAhead {
  async signature(): Promise<number> {
    return numberAt(await this.need(4), 0, 4);
  }

  async skipSideRecord(): Promise<void> {
    await this.skip(sideRecordBytes(await this.need(8), 0));
  }

  async header(isLocal: boolean): Promise<Header> {
    const size = headerBytes(await this.need(isLocal ? LOCAL_BYTES : DIRECTORY_BYTES), 0, isLocal);
    const bytes = new Uint8Array((await this.need(size)).subarray(0, size));
    this.drop(size);
    return readHeader(bytes, 0, isLocal);
  }
}

/** All that the two headers of an entry must agree on. */
function summaryOf(name: string, header: Header): string {
  const { method, flags, crc, compressedSize, size } = header;
  // macOS lets sizes wrap at 4 GiB.
  return [name, method, hiddenMethodOf(header), flags & IS_ENCRYPTED, crc, compressedSize >>> 0, size >>> 0].join();
}

function needsSeeking(name: string, cause: string): HuffpackError {
  return unsupported(`${quoted(name)} ${cause}, so only openZip or unzip can read it`);
}

/** Some writers fill in the sizes in the directory alone, and leave zeros or all ones in the local header. */
async function lacksSizes(input: Input, { flags, size, compressedSize, extra }: Header): Promise<boolean> {
  if (flags & HAS_DESCRIPTOR) return false;
  if (compressedSize === 0) return numberAt(await input.need(2), 0, 2) !== RECORD_MARK;
  return compressedSize === MAX_32 && size === MAX_32 && !fieldsOf(extra).has(ZIP64_FIELD);
}

/** Goes through one entry's data and descriptor, and leaves the true checksum and sizes in its header. */
class PassingEntry {
  declare readonly info: ZipEntryInfo;
  declare readonly statedName: string;
  readonly #input: Input;
  readonly #dataStart: number;
  readonly #header: Header;
  readonly #settings: ReadSettings;
  readonly #onOutput: (size: number) => void;
  readonly #hasDescriptor: boolean;
  /** Whether only decoding can find where the data ends. */
  readonly #isOpenEnded: boolean;
  #pieces: Pieces | undefined;
  #failure: { error: unknown } | undefined;
  #isPassed = false;

  constructor(input: Input, header: Header, settings: ReadSettings, onOutput: (size: number) => void) {
    const stated = statedNameOf(header, settings.decodeName);
    this.info = infoOf(header, stated);
    [this.statedName] = stated;
    this.#input = input;
    this.#dataStart = input.position;
    this.#header = header;
    this.#settings = settings;
    this.#onOutput = onOutput;
    this.#hasDescriptor = (header.flags & HAS_DESCRIPTOR) !== 0;
    // A stored entry cannot show its own end, so Info-ZIP states its size in spite of the descriptor.
    const { method, compressedSize, size } = header;
    // Into a pipe, it states that without the head of the traditional cipher.
    if (this.#hasDescriptor && this.info.isEncrypted && method === STORED && compressedSize === size)
      header.compressedSize += TRADITIONAL_HEAD_BYTES;
    this.#isOpenEnded = this.#hasDescriptor && method !== STORED && !(this.info.isEncrypted && compressedSize > 0);
  }

  get statedSize(): number | undefined {
    return this.#hasDescriptor ? undefined : this.info.size;
  }

  /** The caller's one read. Stopping it early leaves the rest to `pass`. */
  async *read(): Pieces {
    const late = (): Error =>
      new TypeError(`${quoted(this.info.name)} can be read once, and only before the next entry`);
    if (this.#pieces !== undefined || this.#isPassed) throw late();
    this.#pieces = this.#decode(this.#newDecoder());
    for (;;) {
      const next = await this.#pieces.next();
      if (this.#isPassed) throw late();
      if (next.done) return;
      yield next.value;
      if (this.#isPassed) throw late();
    }
  }

  /** Moves the input past the entry. One that was not asked for is only decoded if nothing else finds its end. */
  async pass(): Promise<void> {
    this.#isPassed = true;
    if (this.#isOpenEnded) this.#pieces ??= this.#decode(this.#newDecoder());
    if (this.#pieces !== undefined) {
      while (!(await this.#pieces.next()).done);
      if (this.#failure === undefined) return;
      // Each entry may have a password of its own.
      const { error } = this.#failure;
      if (this.#isOpenEnded || (error as HuffpackError | undefined)?.code !== "WRONG_PASSWORD") throw error;
    }
    await this.#input.skip(this.#dataStart + this.#header.compressedSize - this.#input.position);
    if (this.#hasDescriptor) await this.#readDescriptor(this.#header.compressedSize);
  }

  #newDecoder(): DataDecoder {
    checkNotPatch(this.#header);
    const compressedSize = this.#isOpenEnded ? Infinity : this.#header.compressedSize;
    return dataDecoder(
      this.#settings,
      { ...this.info, size: this.statedSize ?? Infinity, compressedSize },
      this.#header,
    );
  }

  async *#decode(decoder: DataDecoder): Pieces {
    const input = this.#input;
    const start = this.#dataStart;
    const { bare } = decoder;
    try {
      const end = start + (!this.#isOpenEnded ? this.#header.compressedSize : (await this.#lacksData()) ? 0 : Infinity);
      // The decoder has seen `heldBytes` that are still in the input, since they may prove to start the descriptor.
      for (let heldBytes = 0; input.position < end && !bare?.isComplete; ) {
        const seen = (await input.need(heldBytes + 1)).subarray(0, Math.min(STEP_BYTES, end - input.position));
        for await (const piece of decodedPieces(
          decoder,
          seen.subarray(heldBytes),
          input.position + seen.length === end,
        )) {
          this.#onOutput(piece.length);
          yield piece;
        }
        const usedBytes = start + (bare?.bytesRead ?? 0) - input.position;
        const mayEnd = this.#isOpenEnded && usedBytes >= 0 && seen.length - usedBytes < MAX_END_LOOK_BYTES;
        heldBytes = bare?.isComplete || mayEnd ? seen.length - usedBytes : 0;
        input.drop(seen.length - heldBytes);
      }
      if (!this.#isOpenEnded) await input.skip(end - input.position);
      if (this.#hasDescriptor) await this.#readDescriptor(input.position - start, decoder.size);
      decoder.verify(this.#hasDescriptor ? this.#header : this.info);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }

  /** An empty entry need have no data before its descriptor. No DEFLATE data starts as that descriptor does. */
  async #lacksData(): Promise<boolean> {
    const bytes = await this.#input.need(DESCRIPTOR_LOOK_BYTES);
    const at = numberAt(bytes, 0, 4) === DESCRIPTOR_SIGNATURE ? 4 : 0;
    return bytes.subarray(at, at + 12).every((byte) => byte === 0);
  }

  /**
   * Its signature is optional. Its sizes are wide if the header has the zip64 field, but Java and Go widen them without
   * one. So the first form that fits is taken.
   */
  async #readDescriptor(compressedSize: number, size?: number): Promise<void> {
    const bytes = await this.#input.need(DESCRIPTOR_LOOK_BYTES);
    for (const at of numberAt(bytes, 0, 4) === DESCRIPTOR_SIGNATURE ? [4, 0] : [0]) {
      for (const width of fieldsOf(this.#header.extra).has(ZIP64_FIELD) ? [8, 4] : [4, 8]) {
        const end = at + 4 + 2 * width;
        const [statedCompressed, statedSize] = [numberAt(bytes, at + 4, width), numberAt(bytes, at + 4 + width, width)];
        const fits = (stated: number, real: number): boolean => stated === (width === 4 ? real >>> 0 : real);
        if (!fits(statedCompressed, compressedSize) || !fits(statedSize, size ?? statedSize)) continue;
        if (numberAt(bytes, end, 2) !== RECORD_MARK) continue;
        Object.assign(this.#header, { crc: numberAt(bytes, at, 4), compressedSize, size: size ?? statedSize });
        this.#input.drop(end);
        return;
      }
    }
    if (this.#header.method !== STORED || compressedSize > (this.info.isEncrypted ? TRADITIONAL_HEAD_BYTES : 0))
      throw damagedEntry(this.info.name, "disagrees with its descriptor");
    throw needsSeeking(this.info.name, "is stored without its size");
  }
}

async function checkDirectory(
  input: Input,
  summaries: Map<number, string>,
  { decodeName }: ReadSettings,
): Promise<void> {
  const count = summaries.size;
  const [directoryStart, offsets] = [input.position, summaries.keys()];
  await input.skipSideRecord();
  while ((await input.signature()) === DIRECTORY_SIGNATURE) {
    const header = await input.header(false);
    const [name] = statedNameOf(header, decodeName);
    // Where macOS has let an offset wrap, the entries are in order.
    const offset = directoryStart > MAX_32 && !summaries.has(header.offset) ? offsets.next().value : header.offset;
    if (summaries.get(offset as number) !== summaryOf(name, header))
      throw damagedEntry(name, "differs from what the zip directory says; openZip and unzip go by the directory alone");
    summaries.delete(offset as number);
  }
  if (summaries.size > 0) throw corrupt("the zip directory lacks an entry that the archive holds");
  await input.skipSideRecord();
  const isZip64 = (await input.signature()) === ZIP64_END_SIGNATURE;
  if (isZip64) {
    const wide = await input.need(ZIP64_END_BYTES);
    checkCount(count, numberAt(wide, 32, 8), true);
    await input.skip(12 + numberAt(wide, 4, 8));
  }
  if ((await input.signature()) === ZIP64_LOCATOR_SIGNATURE) await input.skip(ZIP64_LOCATOR_BYTES);
  const end = await input.need(END_BYTES);
  if (numberAt(end, 0, 4) !== END_SIGNATURE) throw corrupt("a zip record has no signature");
  if (![0, MAX_16].includes(numberAt(end, 4, 2))) throw splitArchive();
  if (!isZip64) checkCount(count, numberAt(end, 10, 2), false);
}

async function* entriesOf(input: Input, settings: ReadSettings): AsyncGenerator<ZipStreamEntry, void> {
  const summaries = new Map<number, string>();
  let outputBytes = 0;
  function onOutput(size: number): void {
    outputBytes += size;
    checkOutputLimit(outputBytes, settings.maxOutputBytes);
  }
  let mayBeSplit = false;
  try {
    // An archive that was meant to be split starts with a mark, even if it then fitted one part.
    mayBeSplit = [DESCRIPTOR_SIGNATURE, ONE_PART_MARK].includes(numberAt(await input.peek(4), 0, 4));
    if (mayBeSplit) input.drop(4);
    const first = numberAt(await input.peek(4), 0, 4);
    if (![LOCAL_SIGNATURE, END_SIGNATURE, ZIP64_END_SIGNATURE].includes(first)) throw notZip();
    while ((await input.signature()) === LOCAL_SIGNATURE) {
      const offset = input.position;
      const header = await input.header(true);
      if (header.flags & IS_MASKED) throw codedDirectory();
      const entry = new PassingEntry(input, header, settings, onOutput);
      const { name, rawName, kind, method, isEncrypted, mtime } = entry.info;
      if (await lacksSizes(input, header)) throw needsSeeking(name, "has a local header without its size");
      const bytes = async (): Promise<Uint8Array<ArrayBuffer>> => {
        checkOutputLimit(entry.statedSize ?? 0, settings.maxGatheredBytes);
        return bytesOf(entry.read(), settings.maxGatheredBytes);
      };
      yield {
        ...{ name, rawName, method, isEncrypted, mtime, bytes },
        kind: kind === "folder" ? kind : "file",
        size: entry.statedSize,
        text: async () => decodeUtf8(await bytes()),
        stream: () => streamOf(entry.read()),
      };
      await entry.pass();
      summaries.set(offset, summaryOf(entry.statedName, header));
    }
    await checkDirectory(input, summaries, settings);
    // Reading on to the end lets a pipe or a request finish, where a cancel would break it.
    while ((await input.peek(1)).length > 0) await input.skip((await input.peek(1)).length);
  } catch (error) {
    throw mayBeSplit && (error as HuffpackError).code === "TRUNCATED" ? splitArchive() : error;
  } finally {
    input.close();
  }
}

/**
 * Goes through a zip archive that cannot seek, such as an upload. Nothing is certain until the loop has ended without an
 * error, because only then has the directory confirmed the entries. Prefer `openZip` where you can.
 *
 * @throws {TypeError | RangeError} For a bad argument. The iteration throws a `HuffpackError` for bad data.
 * @example
 * for await (const entry of unzipStream(request.body)) if (entry.kind === "file") use(entry.name, await entry.bytes());
 */
export function unzipStream(
  stream: ChunkStream<BinaryInput>,
  options: ZipReadOptions = {},
): AsyncGenerator<ZipStreamEntry, void> {
  const settings = readSettings(options, Infinity);
  return entriesOf(new Input(stream), settings);
}
