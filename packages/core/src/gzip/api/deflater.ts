import type { Input } from "../../arguments/input.js";
import { checkOptions } from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { StreamHistory } from "../../streams/stream-history.js";
import { SLICE_BYTES } from "../backend/deflate-map.js";
import { deflatePiece, type Progress } from "../encoder/deflation.js";
import { MAX_MESSAGE_BYTES, MessageSearch } from "../encoder/message-search.js";
import type { SliceSettings } from "../encoder/settings.js";
import type { DeflateFormat } from "../format/wrappers.js";
import { type DeflateParams, type DeflaterOptions, sliceSettings, startStream, tuningOf } from "./deflate-options.js";
import { checkFormat } from "./options.js";

/** After a sync flush, data may still repeat earlier data. After a full one it does not, so a reader can start there. */
export type FlushKind = "sync" | "full";

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/**
 * Compresses piece by piece, to the same bytes as the one-call functions unless it is flushed. The work is done in
 * `read`, one slice of 512 KiB at a time, so the reader sets the pace.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const deflater = new Deflater("gzip", { level: 1 });
 * deflater.write(chunk);
 * deflater.end();
 * for (let piece; (piece = deflater.read()); ) send(piece);
 */
export class Deflater {
  /** How the stream starts. */
  readonly #start: readonly [SliceSettings, Progress, dictionary: Uint8Array];
  #input = new SliceQueue(SLICE_BYTES);
  readonly #history: StreamHistory;
  #settings: SliceSettings;
  #progress: Progress;
  /** From the first short message on. */
  #search: MessageSearch | undefined;
  /** A piece that did not fit an `into`. */
  #unread: Uint8Array | undefined;

  constructor(format: DeflateFormat, options: DeflaterOptions = {}) {
    this.#settings = sliceSettings(checkFormat(format), options);
    const [progress, dictionary] = startStream(this.#settings, options);
    this.#start = [this.#settings, progress, dictionary.length > 0 ? new Uint8Array(dictionary) : NO_BYTES];
    this.#progress = progress;
    this.#history = new StreamHistory(this.#settings.windowBytes);
    if (dictionary.length > 0) this.#history.add(dictionary);
  }

  /** The format's checksum of the input that `read` has coded, as an unsigned number. Raw DEFLATE has none, and gives 0. */
  get checksum(): number {
    return this.#progress.sum >>> 0;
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

  /** Makes `read` give all that was written so far, ending in the bytes 00 00 ff ff. */
  flush(kind?: FlushKind): void {
    this.#input.flush(kind === "full" ? (): void => this.#history.forget() : undefined);
  }

  /**
   * Flushes, and codes what is written from now on as these options say. One that is left out takes its default.
   *
   * @throws {TypeError | RangeError} For a bad option.
   */
  params(options: DeflateParams): void {
    checkOptions(options);
    const tuning = tuningOf(options);
    this.#input.flush(() => {
      this.#settings = { ...this.#settings, ...tuning };
    });
  }

  /** Starts a new stream with the first options, and drops whatever has not been read. */
  reset(): void {
    const [settings, progress, dictionary] = this.#start;
    this.#settings = settings;
    this.#progress = progress;
    this.#input = new SliceQueue(SLICE_BYTES);
    this.#search = this.#unread = undefined;
    this.#history.forget();
    this.#history.add(dictionary);
  }

  /**
   * Marks the end of the input. `read` then gives the rest of the stream.
   *
   * @throws {HuffpackError} `INVALID_TEXT` if the text ends inside a surrogate pair.
   */
  end(): void {
    this.#input.end();
  }

  /**
   * Gives the next piece of output, or `undefined` when more input is needed or the stream is complete. With `into`,
   * for which 1 MiB is always enough, the piece is the filled part of that array.
   *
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
    const { flushedBytes } = input;
    const slice = flushedBytes === 0 ? NO_BYTES : input.peek();
    if (slice === undefined) return undefined;
    const isLast = input.endsWith(slice) && slice.length < SLICE_BYTES && flushedBytes < 0;
    const history = this.#history;
    const search = this.#searchFor(slice, isLast);
    if (search !== undefined) history.add(slice);
    const [piece, progress] = deflatePiece(this.#settings, this.#progress, search ?? history.window, slice, isLast);
    if (search === undefined && !isLast) history.add(slice);
    this.#progress = progress;
    input.drop(slice, isLast);
    return piece;
  }

  /**
   * Gives the stream's own search if the slice is a short message. Without earlier messages, the kernels have little to
   * index, so a stream that is flushed only once or always fully does not pay for one.
   */
  #searchFor(slice: Uint8Array, isLast: boolean): MessageSearch | undefined {
    const { level, matches } = this.#settings;
    const isMessage = slice.length <= MAX_MESSAGE_BYTES && level > 0 && matches === "any";
    if (isMessage && !isLast && slice.length > 0 && this.#history.end > 0)
      this.#search ??= new MessageSearch(this.#history);
    return isMessage ? this.#search : undefined;
  }
}
