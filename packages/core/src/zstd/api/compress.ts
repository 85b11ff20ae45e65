import { Collector } from "../../arguments/collector.js";
import { type Input, toBytes } from "../../arguments/input.js";
import { byteCount, type IntoOption, refuseCallback } from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { StreamHistory } from "../../streams/stream-history.js";
import { blocksBound } from "../encoder/encode-blocks.js";
import { FrameWriter, firstHistory, type WriteSettings } from "../encoder/frame-writer.js";
import { MAX_MESSAGE_BYTES, MessageSearch } from "../encoder/message-search.js";
import { CHECKSUM_BYTES, MAX_HEADER_BYTES } from "../format/frame.js";
import { writeSettings, type ZstdEncoderOptions, type ZstdWriteOptions } from "./compress-options.js";

export interface ZstdCompressOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends ZstdWriteOptions,
    IntoOption<Storage> {}

/** A stream's short messages repeat this much of what came before them, and its dictionary for as long again. */
const MESSAGE_REACH_BYTES = 1 << 16;

/**
 * The most that `zstdCompress` can make of `size` bytes.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const packed = zstdCompress(bytes, { into: new Uint8Array(zstdCompressBound(bytes.length)) });
 */
export function zstdCompressBound(size: number): number {
  return MAX_HEADER_BYTES + blocksBound(byteCount("size", size)) + CHECKSUM_BYTES;
}

/**
 * Compresses bytes, or a string as UTF-8, to one Zstandard frame that states its size.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate, or `INVALID_TABLE` for a damaged dictionary.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * await writeFile("data.json.zst", zstdCompress(JSON.stringify(data), { level: 19 }));
 */
export function zstdCompress<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  options: ZstdCompressOptions<Storage> = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  refuseCallback(options, callback);
  const intoView = options?.into;
  const settings = writeSettings(options, false);
  const bytes = toBytes(input);
  const into = intoBytes(intoView, bytes);
  const { sliceBytes } = settings.level;
  if (bytes.length < sliceBytes) {
    const frame = new FrameWriter(settings, 0, true).write(bytes, bytes, true);
    return copyOut(frame, 0, frame.length, into);
  }

  const writer = new FrameWriter({ ...settings, size: bytes.length }, 0, true);
  const collector = Collector.within(zstdCompressBound(bytes.length), into, "");
  for (let done = 0; done <= bytes.length; done += sliceBytes) {
    const slice = bytes.subarray(done, done + sliceBytes);
    collector.add(writer.write(bytes.subarray(0, done), slice, slice.length < sliceBytes));
  }
  return collector.result();
}

/**
 * Compresses to one frame, piece by piece. The work is done in `read`, a slice of up to 4 MiB at a time, so the reader sets
 * the pace. Unless it is flushed, it gives the blocks of `zstdCompress`, and with `size` the very same bytes.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const encoder = new ZstdEncoder({ level: 6 });
 * encoder.write(message);
 * encoder.flush();
 * for (let piece; (piece = encoder.read()); ) send(piece);
 */
export class ZstdEncoder {
  readonly #settings: WriteSettings;
  readonly #input: SliceQueue;
  readonly #writer: FrameWriter;
  /** Both from the first slice that is not the last. */
  #history: StreamHistory | undefined;
  #search: MessageSearch | undefined;
  /** A piece that did not fit an `into`. */
  #unread: Uint8Array | undefined;

  constructor(options: ZstdEncoderOptions = {}) {
    this.#settings = writeSettings(options, true);
    this.#input = new SliceQueue(this.#settings.level.sliceBytes);
    this.#writer = new FrameWriter(this.#settings, 0, true);
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`.
   *
   * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
   * @throws {TypeError} After `end`, or for a chunk that is neither bytes nor a string.
   */
  write(chunk: Input): void {
    this.#input.write(chunk);
  }

  /** Makes `read` give all that was written so far, in a form that a decoder restores at once. */
  flush(): void {
    this.#input.flush();
  }

  /**
   * Marks the end of the input. `read` then gives the rest of the frame.
   *
   * @throws {HuffpackError} `INVALID_TEXT` if the text ends inside a surrogate pair.
   */
  end(): void {
    this.#input.end();
  }

  /**
   * Gives the next piece of output, or `undefined` when more input is needed or the frame is complete. With `into`, for
   * which 5 MiB are always enough, the piece is the filled part of that array.
   *
   * @throws {HuffpackError} `SOURCE_CHANGED` if the input does not have the `size` that was given.
   * @throws {RangeError} If `into` is too small. The piece can then be read again.
   */
  read<Storage extends ArrayBufferLike = ArrayBuffer>(
    into?: ArrayBufferView<Storage>,
  ): Uint8Array<NoInfer<Storage>> | undefined {
    const target = intoBytes(into);
    const piece = this.#unread ?? this.#nextPiece();
    if (piece === undefined) return undefined;
    this.#unread = target !== undefined && target.length < piece.length ? piece.slice() : undefined;
    return copyOut(piece, 0, piece.length, target);
  }

  /** The piece is a view of the workspace. */
  #nextPiece(): Uint8Array | undefined {
    const input = this.#input;
    // A flush with nothing before it has nothing to give.
    if (input.flushedBytes === 0) input.drop(new Uint8Array(0), false);
    const slice = input.peek();
    if (slice === undefined) return undefined;
    const { level, messageDepth } = this.#settings;
    const isLast = input.endsWith(slice) && slice.length < level.sliceBytes && input.flushedBytes < 0;
    const history = this.#history;
    let piece: Uint8Array;
    // Without short messages before it, the last slice is coded as one call would code it.
    if (history !== undefined && slice.length <= MAX_MESSAGE_BYTES && (this.#search !== undefined || !isLast)) {
      const reachBytes = 2 ** (32 - Math.clz32(firstHistory(this.#settings).length + MESSAGE_REACH_BYTES - 1));
      this.#search ??= new MessageSearch(history, reachBytes);
      history.add(slice);
      piece = this.#writer.write(
        slice,
        slice,
        isLast,
        this.#search.findMatches(slice.length, messageDepth, this.#writer.recents),
      );
    } else {
      piece = this.#writer.write(history?.window ?? slice, slice, isLast);
      if (!isLast) (history ?? this.#startHistory()).add(slice);
    }
    input.drop(slice, isLast);
    if (isLast) this.#history = this.#search = undefined;
    return piece;
  }

  #startHistory(): StreamHistory {
    const dictionary = firstHistory(this.#settings);
    this.#history = new StreamHistory(Math.max(this.#settings.level.historyBytes, dictionary.length));
    this.#history.add(dictionary);
    return this.#history;
  }
}
