import { Collector } from "../../arguments/collector.js";
import { type Input, toBytes, typeName } from "../../arguments/input.js";
import { byteCount, checkFlag, checkLevel, type IntoOption } from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { type BackendOption, kernelsFor } from "../../backend.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { checksumOfBytes } from "../backend/checksums.js";
import { SLICE_BYTES } from "../backend/deflate-map.js";
import { jsDeflateKernels } from "../backend/js/deflate-backend.js";
import { WINDOW_BYTES } from "../constants.js";
import { deflatedBound, deflatePiece, type Progress, type SliceSettings } from "../encoder/deflation.js";
import { DEFAULT_DEFLATE_LEVEL, MAX_DEFLATE_LEVEL } from "../encoder/levels.js";
import { type DeflateFormat, emptyChecksum, gzipHeader, MAX_FIELD_BYTES, zlibHeader } from "../format/wrappers.js";
import { checkFormat, type DictionaryOption, dictionaryOf } from "./options.js";

export interface DeflaterOptions extends BackendOption, DictionaryOption {
  /** 0 stores, 1 is fastest and 9 is smallest. The default is 6, which -1 also stands for, as in zlib. */
  level?: number | undefined;
  /** Look for no repeats, and only Huffman-code the bytes. It is several times as fast as level 1, and larger. */
  huffmanOnly?: boolean | undefined;
  /** For gzip's header: the original file's name. A string is written as UTF-8. By default there is none. */
  name?: Input | undefined;
  /** For gzip's header: when the original was last changed, as a date or in seconds since 1970. By default, none. */
  mtime?: number | Date | undefined;
}

export interface DeflateOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends DeflaterOptions,
    IntoOption<Storage> {}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

export function sliceSettings(format: DeflateFormat, options: DeflaterOptions): SliceSettings {
  const kernels = kernelsFor("deflate", options, jsDeflateKernels);
  const { level = -1, huffmanOnly = false } = options;
  return {
    kernels,
    format,
    level: level === -1 ? DEFAULT_DEFLATE_LEVEL : checkLevel(level, 0, MAX_DEFLATE_LEVEL),
    huffmanOnly: checkFlag("huffmanOnly", huffmanOnly),
  };
}

function checkName(name: Input): Uint8Array {
  const bytes = toBytes(name);
  if (bytes.includes(0) || bytes.length > MAX_FIELD_BYTES) {
    throw new RangeError(`name must have no zero byte, and at most ${MAX_FIELD_BYTES} bytes`);
  }
  return bytes;
}

function checkTime(mtime: number | Date): number {
  const seconds = typeName(mtime) === "Date" ? Number(mtime) / 1000 : mtime;
  if (typeof seconds !== "number") throw new TypeError(`mtime must be a Date or a number, got ${typeName(mtime)}`);
  if (!(seconds >= 0 && seconds < 2 ** 32)) {
    throw new RangeError(`mtime must be from 1970 to 2106, and a number counts seconds, got ${mtime}`);
  }
  return Math.floor(seconds);
}

/** Checks the options that bear on the start of a stream, and gives its first history too. */
export function startStream(
  { kernels, format, level }: SliceSettings,
  options: DeflaterOptions,
): [Progress, Uint8Array] {
  const { name, mtime = 0 } = options;
  const dictionary = dictionaryOf(format, options) ?? NO_BYTES;
  let header: number[] = [];
  if (format === "gzip") {
    header = gzipHeader(level, checkTime(mtime), name === undefined ? undefined : checkName(name));
  } else if (format === "deflate") {
    header = zlibHeader(
      level,
      dictionary.length === 0 ? undefined : checksumOfBytes(kernels, "adler32", dictionary, 1),
    );
  }
  const history = dictionary.length > WINDOW_BYTES ? dictionary.subarray(-WINDOW_BYTES) : dictionary;
  return [{ header, sum: emptyChecksum(format), size: 0 }, history];
}

function deflateWhole<Storage extends ArrayBufferLike>(
  format: DeflateFormat,
  input: Input,
  options: DeflateOptions<Storage>,
): Uint8Array<Storage> {
  const settings = sliceSettings(format, options);
  const intoView = options.into;
  let [progress, history] = startStream(settings, options);
  const bytes = toBytes(input);
  const into = intoBytes(intoView, bytes);
  if (bytes.length < SLICE_BYTES) {
    const [piece] = deflatePiece(settings, progress, history, bytes, true);
    return copyOut(piece, 0, piece.length, into);
  }

  const collector = new Collector(into, deflatedBound(bytes.length) + progress.header.length, 0);
  for (let done = 0; done <= bytes.length; done += SLICE_BYTES) {
    const slice = bytes.subarray(done, done + SLICE_BYTES);
    const [piece, after] = deflatePiece(settings, progress, history, slice, slice.length < SLICE_BYTES);
    collector.add(piece);
    progress = after;
    history = slice.subarray(-WINDOW_BYTES);
  }
  return collector.result();
}

/**
 * Compresses bytes, or a string as UTF-8, to one gzip member.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * await writeFile("data.json.gz", gzip(JSON.stringify(data), { level: 9 }));
 */
export function gzip<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  options: DeflateOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  return deflateWhole("gzip", input, options);
}

/**
 * Compresses to the zlib wrapper, which HTTP and `CompressionStream` call "deflate".
 *
 * @throws {HuffpackError | TypeError | RangeError} As `gzip` does.
 * @example
 * const packed = deflate(message, { dictionary });
 */
export function deflate<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  options: DeflateOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  return deflateWhole("deflate", input, options);
}

/**
 * Compresses to bare DEFLATE, with no header or checksum.
 *
 * @throws {HuffpackError | TypeError | RangeError} As `gzip` does.
 * @example
 * const entry = { data: deflateRaw(bytes), crc: crc32(bytes) };
 */
export function deflateRaw<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  options: DeflateOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  return deflateWhole("deflate-raw", input, options);
}

/**
 * The most that `gzip`, `deflate` or `deflateRaw` can make of `size` bytes. A `name` adds its bytes and one more.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const packed = gzip(bytes, { into: new Uint8Array(deflateBound(bytes.length)) });
 */
export function deflateBound(size: number): number {
  return deflatedBound(byteCount("size", size));
}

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
  readonly #settings: SliceSettings;
  readonly #input = new SliceQueue(SLICE_BYTES);
  #progress: Progress;
  #history: Uint8Array;

  constructor(format: DeflateFormat, options: DeflaterOptions = {}) {
    this.#settings = sliceSettings(checkFormat(format), options);
    const [progress, history] = startStream(this.#settings, options);
    this.#progress = progress;
    this.#history = new Uint8Array(history);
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

  /** A sync flush: makes `read` give all that was written so far, ending in the bytes 00 00 ff ff. */
  flush(): void {
    this.#input.flush();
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
    const input = this.#input;
    const slice = input.flushedBytes === 0 ? NO_BYTES : input.peek();
    if (slice === undefined) return undefined;
    const isLast = input.endsWith(slice) && slice.length < SLICE_BYTES && input.flushedBytes < 0;
    const [coded, progress] = deflatePiece(this.#settings, this.#progress, this.#history, slice, isLast);
    // Nothing has changed yet, so a refused `into` loses no data.
    const piece = copyOut(coded, 0, coded.length, target);
    this.#progress = progress;
    const sourceEnd = this.#history.length + slice.length;
    const window = this.#settings.kernels.workspace.source.bytes.subarray(
      Math.max(0, sourceEnd - WINDOW_BYTES),
      sourceEnd,
    );
    if (window.length === this.#history.length) this.#history.set(window);
    else this.#history = isLast ? NO_BYTES : window.slice();
    input.drop(slice, isLast);
    return piece;
  }
}
