import { Collector, GROWTH, MAX_BELIEVED_EXPANSION } from "../../arguments/collector.js";
import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import {
  checkFlag,
  type IntoOption,
  ONE_CALL_MAX_OUTPUT_BYTES,
  type OutputLimitOptions,
  outputLimit,
  refuseCallback,
  refuseOptions,
} from "../../arguments/options.js";
import { intoBytes, outputFor } from "../../arguments/output.js";
import type { BackendOption } from "../../backend.js";
import { checkNotEnded } from "../../streams/coder.js";
import { storedSizeOf } from "../format/stored-size.js";
import { type InflateSettings, WrappedInflation } from "../format/wrapped-inflation.js";
import type { DeflateFormat } from "../format/wrappers.js";
import { inflateKernels } from "./inflate-kernels.js";
import { checkFormat, checkWindowBits, type DictionaryOption, dictionaryOf, without } from "./options.js";

export interface InflaterOptions extends BackendOption, DictionaryOption, OutputLimitOptions {}

export interface InflateOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends InflaterOptions,
    StopAtEndOption,
    IntoOption<Storage> {}

export interface StopAtEndOption {
  /**
   * For data that lies inside something else, such as a zip file: stop at the end of the stream, or of the first gzip
   * member, and leave what follows unread. An `Inflater`'s `bytesRead` then says where that starts.
   */
  stopAtEnd?: boolean | undefined;
}

function inflateWhole<Storage extends ArrayBufferLike>(
  format: DeflateFormat,
  input: BinaryInput,
  options: InflateOptions<Storage>,
  callback: unknown,
): Uint8Array<Storage> {
  refuseCallback(options, callback);
  const kernels = inflateKernels(options);
  checkWindowBits(options, true);
  const maxOutputBytes = outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES);
  const stopAtEnd = checkFlag("stopAtEnd", options.stopAtEnd ?? false);
  const intoView = options.into;
  const dictionary = dictionaryOf(format, options);
  const bytes = binaryToBytes(input);
  const into = intoBytes(intoView, bytes);
  const inflation = new WrappedInflation({ kernels, format, dictionary, stopAtEnd, maxOutputBytes });
  inflation.buffers.push(bytes);
  inflation.buffers.hasEnded = true;
  try {
    let piece = inflation.nextPiece(Infinity);
    if (inflation.isComplete) return piece === undefined ? outputFor(0, into) : copyOf(piece, into);

    const storedSize = format === "gzip" && !stopAtEnd ? storedSizeOf(bytes) : 0;
    const believedBytes = Math.max(MAX_BELIEVED_EXPANSION * bytes.length, GROWTH * (piece?.length ?? 0));
    const collector = new Collector(into, Math.min(storedSize, maxOutputBytes), believedBytes);
    for (; piece !== undefined; piece = inflation.nextPiece(Infinity)) collector.add(piece);
    return collector.result();
  } finally {
    inflation.buffers.release();
  }
}

/**
 * Restores gzip data, of one member or several.
 *
 * @throws {HuffpackError} For data that is not gzip, is damaged or cut short, has other bytes after it, or passes the
 * output limit.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const bytes = gunzip(await readFile("data.gz"));
 */
export function gunzip<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  options: InflateOptions<Storage> = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  return inflateWhole("gzip", input, options, callback);
}

/**
 * Restores data in the zlib wrapper, as in PNG and PDF files.
 *
 * @throws {HuffpackError} As `gunzip` does, and `NEEDS_DICTIONARY` if the right dictionary is not given.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const pixels = inflate(imageData, { maxOutputBytes: height * (1 + 4 * width) });
 */
export function inflate<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  options: InflateOptions<Storage> = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  return inflateWhole("deflate", input, options, callback);
}

/**
 * Restores bare DEFLATE data, as in zip files. It has no checksum, so damage may give wrong bytes without an error.
 *
 * @throws {HuffpackError} As `gunzip` does.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const entry = inflateRaw(archive.subarray(start, end));
 */
export function inflateRaw<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  options: InflateOptions<Storage> = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  return inflateWhole("deflate-raw", input, options, callback);
}

/**
 * Inflates piece by piece. The work is done in `read`, which gives output as soon as the input for it has arrived. The
 * checksum comes last, so no output is verified until `isComplete`.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const inflater = new Inflater("deflate", { stopAtEnd: true });
 * inflater.write(pack.subarray(start));
 * for (let piece; (piece = inflater.read()); ) use(piece);
 * const nextObject = start + inflater.bytesRead;
 */
export class Inflater {
  readonly #settings: InflateSettings;
  #inflation: WrappedInflation;

  constructor(format: DeflateFormat, options: InflaterOptions & StopAtEndOption = {}) {
    this.#settings = {
      kernels: inflateKernels(options),
      format: checkFormat(format),
      // The caller may change the dictionary before the header that asks for it arrives.
      dictionary: ownCopy(dictionaryOf(format, options)),
      stopAtEnd: checkFlag("stopAtEnd", options.stopAtEnd ?? false),
      maxOutputBytes: outputLimit(options, Infinity),
    };
    checkWindowBits(options, true);
    this.#inflation = new WrappedInflation(this.#settings);
  }

  /** Whether all the output has been given and verified. Without `stopAtEnd`, that is only known after `end`. */
  get isComplete(): boolean {
    return this.#inflation.isComplete;
  }

  /**
   * How many bytes of input have been decoded. Once `isComplete`, it is exactly the size of the stream, with any zeros
   * after gzip. After the error `TRAILING_DATA`, it is where the last member ends.
   */
  get bytesRead(): number {
    return this.#inflation.bytesRead;
  }

  /** How many gzip members have been read and verified. In the other formats it ends at 1. */
  get memberCount(): number {
    return this.#inflation.memberCount;
  }

  /** The format's checksum of what has been decoded of this stream or member, as an unsigned number. For raw DEFLATE, 0. */
  get checksum(): number {
    return this.#inflation.sum >>> 0;
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`. If `read` was
   * waiting for input and the chunk has at most 60 KiB, the very next `read` copies it.
   *
   * @throws {TypeError} After `end`, or for a chunk that is not bytes.
   */
  write(chunk: BinaryInput): void {
    const { buffers, isFinished } = this.#inflation;
    checkNotEnded(buffers.hasEnded);
    const bytes = binaryToBytes(chunk);
    if (!isFinished) buffers.push(bytes);
  }

  /** Starts on a new stream with the same options, and drops whatever has not been read. */
  reset(): void {
    this.#inflation.buffers.release();
    this.#inflation = new WrappedInflation(this.#settings);
  }

  /** Marks the end of the input. If that is too early, `read` throws once it gets there. */
  end(): void {
    this.#inflation.buffers.hasEnded = true;
  }

  /**
   * Gives the next piece of output, or `undefined` when more input is needed or the data is complete. With `into`, the
   * piece is the filled part of that array, and what does not fit comes with the next call.
   *
   * @throws {HuffpackError} As `gunzip` and `inflate` do, once the output before the fault has been given.
   */
  read<Storage extends ArrayBufferLike = ArrayBuffer>(
    into?: ArrayBufferView<Storage>,
  ): Uint8Array<NoInfer<Storage>> | undefined {
    const target = intoBytes(into);
    if (target?.length === 0) throw new RangeError("into is empty");
    const piece = this.#inflation.nextPiece(target?.length ?? Infinity);
    return piece && copyOf(piece, target);
  }
}

/** For a stream, which has no way to tell what it left unread. */
export function inflaterOfAll(format: DeflateFormat, options: InflaterOptions): Inflater {
  const inflater = new Inflater(format, without(options, "stopAtEnd"));
  refuseOptions(options, { stopAtEnd: "an Inflater" });
  return inflater;
}

/** `copyOut` for a whole piece, without the second view, which is a tenth of a short message's time. */
function copyOf<Storage extends ArrayBufferLike>(
  piece: Uint8Array,
  into: Uint8Array<Storage> | undefined,
): Uint8Array<Storage> {
  if (into === undefined) return new Uint8Array(piece) as Uint8Array<ArrayBufferLike> as Uint8Array<Storage>;
  const output = outputFor(piece.length, into);
  output.set(piece);
  return output;
}

function ownCopy(bytes: Uint8Array | undefined): Uint8Array | undefined {
  return bytes && new Uint8Array(bytes);
}
