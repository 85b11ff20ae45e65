import { Collector } from "../../arguments/collector.js";
import { type Input, toBytes } from "../../arguments/input.js";
import { byteCount, type IntoOption, refuseCallback } from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { SLICE_BYTES } from "../backend/deflate-map.js";
import { deflatedBound, deflatePiece } from "../encoder/deflation.js";
import type { DeflateFormat } from "../format/wrappers.js";
import { type DeflaterOptions, sliceSettings, startStream } from "./deflate-options.js";

export interface DeflateOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends DeflaterOptions,
    IntoOption<Storage> {}

function deflateWhole<Storage extends ArrayBufferLike>(
  format: DeflateFormat,
  input: Input,
  options: DeflateOptions<Storage>,
  callback: unknown,
): Uint8Array<Storage> {
  refuseCallback(options, callback);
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
    history = slice.subarray(-settings.windowBytes);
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
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  return deflateWhole("gzip", input, options, callback);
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
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  return deflateWhole("deflate", input, options, callback);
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
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  return deflateWhole("deflate-raw", input, options, callback);
}

/**
 * The most that `gzip`, `deflate` or `deflateRaw` can make of `size` bytes. Each of `name`, `comment` and `extra`
 * adds its bytes and up to two more, and `hasHeaderCrc` adds two.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const packed = gzip(bytes, { into: new Uint8Array(deflateBound(bytes.length)) });
 */
export function deflateBound(size: number): number {
  return deflatedBound(byteCount("size", size));
}
