// Reads frames one after another, as their bytes arrive. frame.ts draws them.
import { checkOutputLimit } from "../../arguments/options.js";
import { corrupt, HuffpackError, trailingData, truncated } from "../../errors.js";
import { ByteQueue } from "../../streams/byte-queue.js";
import { Checksum } from "../backend/checksum.js";
import type { DecodeKernels } from "../backend/decode-kernels.js";
import { MAX_BLOCK_BYTES } from "../constants.js";
import type { Dictionary } from "./dictionary.js";
import { copyOf, firstInheritance } from "./fields.js";
import {
  BLOCK_HEADER_BYTES,
  type BlockHeader,
  CHECKSUM_BYTES,
  FRAME_MAGIC,
  type FrameHeader,
  headerBytesAfter,
  MAGIC_BYTES,
  MIN_WINDOW_BYTES,
  numberAt,
  RAW_BLOCK,
  RUN_BLOCK,
  readBlockHeader,
  readFrameHeader,
  SKIPPABLE_MAGIC,
} from "./frame.js";
import { blockTooLarge, readBlock } from "./read-block.js";
import { UNMOVED_BYTES, Window } from "./window.js";

export interface ReadSettings {
  readonly kernels: DecodeKernels;
  readonly dictionary: Dictionary | undefined;
  readonly maxOutputBytes: number;
  readonly maxWindowBytes: number;
  /** Whether other calls may come between two pieces. */
  readonly isStream: boolean;
  /** For data that lies inside something else: it ends where up to four bytes after a frame show that no other starts. */
  readonly isOpenEnded?: boolean;
  /** For a listing: a frame that states its size is only counted, and not decoded. */
  readonly skipsStatedContent?: boolean;
}

/** No offset reaches further, whatever the window. */
const MAX_DISTANCE = 2 ** 32;

/** Yields a piece of output, or nothing when it waits for input. */
type Steps<Result> = Generator<Uint8Array | undefined, Result>;

/** Whether these bytes, which may be fewer than four, start as a magic number does once its low `freeBits` are ignored. */
function startsAs(bytes: Uint8Array, magic: number, freeBits: number): boolean {
  return (
    ((numberAt(bytes, 0, bytes.length) ^ magic) >> freeBits) << (freeBits + 8 * (MAGIC_BYTES - bytes.length)) === 0
  );
}

export class FrameReader {
  readonly input = new ByteQueue();
  hasEnded = false;
  isComplete = false;
  /** Of the frame that is being read, or was last. */
  header: FrameHeader | undefined;
  /** Where in the input the last whole frame ends. */
  bytesRead = 0;
  outputBytes = 0;
  /** Of the frames with content so far, and whether each has a checksum. */
  frameCount = 0;
  isAllChecked = true;
  #position = 0;
  #failure: { error: unknown } | undefined;
  readonly #settings: ReadSettings;
  readonly #steps = this.#readFrames();

  constructor(settings: ReadSettings) {
    this.#settings = settings;
  }

  /** Gives nothing when it needs more input, or is complete. A piece holds only until any other call of the library. */
  nextPiece(): Uint8Array | undefined {
    if (this.#failure !== undefined) throw this.#failure.error;
    try {
      return this.#steps.next().value;
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }

  /** Takes the next bytes of input, if there are so many yet. They hold until more are taken. */
  #take(size: number): Uint8Array | undefined {
    const bytes = this.input.peek(size);
    if (bytes.length < size) {
      if (this.hasEnded) throw truncated();
      return undefined;
    }
    this.input.drop(size);
    this.#position += size;
    return bytes;
  }

  *#await(size: number): Steps<Uint8Array> {
    for (let bytes = this.#take(size); ; bytes = this.#take(size)) {
      if (bytes !== undefined) return bytes;
      yield;
    }
  }

  *#readFrames(): Steps<undefined> {
    const { input } = this;
    for (let isPadded = false; !(this.hasEnded && input.size === 0 && this.bytesRead > 0); ) {
      const start = input.peek(MAGIC_BYTES);
      const isFrame = startsAs(start, FRAME_MAGIC, 0);
      const isKnown = isFrame || startsAs(start, SKIPPABLE_MAGIC, 4);
      if (start.length === 0 && !this.hasEnded) {
        yield;
      } else if (this.bytesRead > 0 && this.#settings.isOpenEnded && !isKnown) {
        break;
      } else if (this.bytesRead > 0 && start[0] === 0) {
        // Zeros may follow up to the end, as bsdtar and tapes add them.
        isPadded = true;
        if (this.#take(Math.min(input.size, MAX_BLOCK_BYTES))?.some(Boolean)) throw trailingData();
      } else if (start.length > 0 && (isPadded || !isKnown)) {
        throw this.bytesRead > 0 ? trailingData() : new HuffpackError("NOT_HUFFPACK", "not in zstd format");
      } else if (this.#take(MAGIC_BYTES) === undefined) {
        yield;
      } else {
        yield* isFrame ? this.#readFrame() : this.#skipFrame();
        this.bytesRead = this.#position;
      }
    }
    this.isComplete = true;
    input.release();
  }

  *#skipFrame(): Steps<void> {
    for (let left = numberAt(yield* this.#await(4), 0, 4); left > 0; )
      left -= (yield* this.#await(Math.min(left, MAX_BLOCK_BYTES))).length;
  }

  *#skipBlocks({ contentBytes = 0, hasChecksum }: FrameHeader): Steps<void> {
    for (let block: BlockHeader | undefined; !block?.isLast; ) {
      block = readBlockHeader(yield* this.#await(BLOCK_HEADER_BYTES));
      yield* this.#await(block.dataBytes + (block.isLast && hasChecksum ? CHECKSUM_BYTES : 0));
    }
    this.outputBytes += contentBytes;
  }

  *#readFrame(): Steps<void> {
    const { dictionary, maxOutputBytes, maxWindowBytes } = this.#settings;
    const descriptor = (this.#take(1) ?? (yield* this.#await(1)))[0];
    const restBytes = headerBytesAfter(descriptor);
    const header = readFrameHeader(descriptor, this.#take(restBytes) ?? (yield* this.#await(restBytes)));
    const { windowBytes, dictionaryId, contentBytes = 0 } = header;
    this.header = header;
    this.frameCount++;
    this.isAllChecked &&= header.hasChecksum;
    if (this.#settings.skipsStatedContent && header.contentBytes !== undefined) return yield* this.#skipBlocks(header);
    checkOutputLimit(this.outputBytes + contentBytes, maxOutputBytes);
    if (windowBytes > maxWindowBytes) {
      const message = `the data needs a window of ${windowBytes} bytes; allow that with maxWindowBytes`;
      throw new HuffpackError("OUTPUT_TOO_LARGE", message, { reason: "WINDOW_SIZE" });
    }
    if (dictionaryId !== 0 && dictionaryId !== dictionary?.id) {
      const which = dictionary === undefined ? "a" : "another";
      throw new HuffpackError("NEEDS_DICTIONARY", `the data needs ${which} dictionary, whose id is ${dictionaryId}`);
    }
    try {
      yield* this.#readBlocks(header);
    } catch (cause) {
      const { code, message } = cause as HuffpackError;
      if (dictionaryId !== 0 && code === "NEEDS_DICTIONARY") throw corrupt("a match starts before the dictionary");
      // Where the frame names no dictionary, a wrong one looks the same as damage.
      if (dictionaryId !== 0 || !dictionary || (code !== "CORRUPT" && code !== "CHECKSUM_MISMATCH")) throw cause;
      throw new HuffpackError("NEEDS_DICTIONARY", `the data needs another dictionary, or is ${message}`, { cause });
    }
  }

  *#readBlocks({ windowBytes, contentBytes, hasChecksum }: FrameHeader): Steps<void> {
    const { kernels, dictionary, maxOutputBytes, isStream } = this.#settings;
    const { workspace } = kernels;
    const reach = Math.max(MIN_WINDOW_BYTES, Math.min(windowBytes, MAX_DISTANCE));
    const maxBytes = Math.min(reach, MAX_BLOCK_BYTES);
    const window = new Window(workspace, reach, dictionary?.content, isStream);
    const inheritance = dictionary ? copyOf(dictionary.inheritance) : firstInheritance();
    const checksum = new Checksum();
    let givenBytes = 0;
    for (let block: BlockHeader | undefined; !block?.isLast; ) {
      block = readBlockHeader(this.#take(BLOCK_HEADER_BYTES) ?? (yield* this.#await(BLOCK_HEADER_BYTES)));
      const { type, size, dataBytes, isLast } = block;
      if (size > maxBytes) throw blockTooLarge();
      const data = this.#take(dataBytes) ?? (yield* this.#await(dataBytes));

      window.prepare(dataBytes);
      const start = window.end;
      let end = start + size;
      if (type === RAW_BLOCK) workspace.bytes.set(data, start);
      else if (type === RUN_BLOCK) workspace.bytes.fill(data[0], start, end);
      else end = readBlock(kernels, data, inheritance, window, maxBytes);
      window.add(end, isLast);
      if (contentBytes !== undefined && (isLast ? window.size !== contentBytes : window.size > contentBytes))
        throw corrupt("a frame's content does not have the size that it states", "DATA_SIZE");
      this.outputBytes += end - start;
      checkOutputLimit(this.outputBytes, maxOutputBytes);
      if (hasChecksum) checksum.add(kernels, start, end, isLast);
      // One call gets a small frame as one piece, which it can then copy without first clearing memory for it.
      if (!isStream && !isLast && Math.max(window.size, contentBytes ?? 0) <= UNMOVED_BYTES) continue;
      if (window.size > givenBytes) yield workspace.bytes.subarray(end - window.size + givenBytes, end);
      givenBytes = window.size;
    }
    if (!hasChecksum) return;
    const stated = this.#take(CHECKSUM_BYTES) ?? (yield* this.#await(CHECKSUM_BYTES));
    if (numberAt(stated, 0, CHECKSUM_BYTES) !== checksum.value >>> 0)
      throw new HuffpackError("CHECKSUM_MISMATCH", "damaged data: a frame fails its checksum", { reason: "DATA_SUM" });
  }
}
