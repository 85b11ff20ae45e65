import { Collector, MAX_BELIEVED_EXPANSION } from "../../arguments/collector.js";
import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import {
  byteCount,
  type IntoOption,
  ONE_CALL_MAX_OUTPUT_BYTES,
  type OutputLimitOptions,
  outputLimit,
  refuseCallback,
} from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import type { BackendOption } from "../../backend.js";
import { checkNotEnded } from "../../streams/coder.js";
import { FrameReader, type ReadSettings } from "../format/frame-reader.js";
import { decodeKernels } from "./decode-kernels.js";
import { dictionaryOf, type ZstdDictionaryOption } from "./dictionary-option.js";

export interface ZstdDecoderOptions extends BackendOption, OutputLimitOptions, ZstdDictionaryOption {
  /** Refuse a frame whose matches may reach further back, as it would take that much memory. Default 128 MiB. */
  maxWindowBytes?: number | undefined;
}

export interface ZstdDecompressOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends ZstdDecoderOptions,
    IntoOption<Storage> {}

const DEFAULT_MAX_WINDOW_BYTES = 1 << 27;

export function windowLimit(maxWindowBytes = DEFAULT_MAX_WINDOW_BYTES): number {
  return byteCount("maxWindowBytes", maxWindowBytes);
}

export function readSettings(options: ZstdDecoderOptions, isStream: boolean): ReadSettings {
  return {
    kernels: decodeKernels(options),
    maxOutputBytes: outputLimit(options, isStream ? Infinity : ONE_CALL_MAX_OUTPUT_BYTES),
    maxWindowBytes: windowLimit(options.maxWindowBytes),
    isStream,
    dictionary: dictionaryOf(options.dictionary, isStream),
  };
}

/**
 * Restores Zstandard data, of one frame or several. A number in place of the options is `maxOutputBytes`, since that is
 * how readers of formats such as Parquet call a codec.
 *
 * @throws {HuffpackError} For data that is not Zstandard, is damaged or cut short, has other bytes after it, needs
 * another dictionary, or passes a limit.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const bytes = zstdDecompress(await readFile("data.zst"));
 */
export function zstdDecompress<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  optionsOrSize: ZstdDecompressOptions<Storage> | number = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  const options = typeof optionsOrSize === "number" ? { maxOutputBytes: optionsOrSize } : optionsOrSize;
  refuseCallback(options, callback);
  const intoView = options?.into;
  const settings = readSettings(options, false);
  const bytes = binaryToBytes(input);
  const into = intoBytes(intoView, bytes);
  intoBytes(into, settings.dictionary?.content);
  const reader = new FrameReader(settings);
  reader.input.push(bytes);
  reader.hasEnded = true;
  const firstPiece = reader.nextPiece() ?? bytes.subarray(0, 0);
  const first = copyOut(firstPiece, 0, firstPiece.length, into);
  let piece = reader.nextPiece();
  if (piece === undefined) return first;

  const statedBytes = reader.frameCount === 1 ? (reader.header?.contentBytes ?? 0) : 0;
  const collector = new Collector(into, statedBytes, MAX_BELIEVED_EXPANSION * bytes.length);
  collector.add(first);
  for (; piece !== undefined; piece = reader.nextPiece()) collector.add(piece);
  return collector.result();
}

/**
 * Restores Zstandard data piece by piece. The work is done in `read`, which gives a block's output as soon as the block has
 * arrived. A frame's checksum comes last, so no output is verified until `isComplete`.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const decoder = new ZstdDecoder();
 * decoder.write(chunk);
 * for (let piece; (piece = decoder.read()); ) use(piece);
 */
export class ZstdDecoder {
  readonly #reader: FrameReader;
  /** What did not fit an `into`. */
  #unread: Uint8Array | undefined;

  constructor(options: ZstdDecoderOptions = {}) {
    this.#reader = new FrameReader(readSettings(options, true));
  }

  /** Whether all the output has been given and verified. Since another frame may follow, that is only known after `end`. */
  get isComplete(): boolean {
    return this.#reader.isComplete;
  }

  /** Where in the input the last whole frame ends. After the error `TRAILING_DATA`, that is where the other data starts. */
  get bytesRead(): number {
    return this.#reader.bytesRead;
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`.
   *
   * @throws {TypeError} After `end`, or for a chunk that is not bytes.
   */
  write(chunk: BinaryInput): void {
    checkNotEnded(this.#reader.hasEnded);
    this.#reader.input.push(binaryToBytes(chunk));
  }

  /** Marks the end of the input. If that is too early, `read` throws once it gets there. */
  end(): void {
    this.#reader.hasEnded = true;
  }

  /**
   * Gives the next piece of output, or `undefined` when more input is needed or the data is complete. With `into`, the
   * piece is the filled part of that array, and what does not fit comes with the next call.
   *
   * @throws {HuffpackError} As `zstdDecompress` does, once the output before the fault has been given.
   */
  read<Storage extends ArrayBufferLike = ArrayBuffer>(
    into?: ArrayBufferView<Storage>,
  ): Uint8Array<NoInfer<Storage>> | undefined {
    const target = intoBytes(into);
    if (target?.length === 0) throw new RangeError("into is empty");
    const unread = this.#unread;
    const piece = unread ?? this.#reader.nextPiece();
    if (piece === undefined) return undefined;
    const size = Math.min(piece.length, target?.length ?? Infinity);
    this.#unread = size === piece.length ? undefined : (unread?.subarray(size) ?? piece.slice(size));
    return copyOut(piece, 0, size, target);
  }
}
