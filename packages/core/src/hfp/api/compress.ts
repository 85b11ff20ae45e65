import { type Input, toBytes } from "../../arguments/input.js";
import { byteCount, refuseCallback } from "../../arguments/options.js";
import { frameBound } from "../encoder/bound.js";
import { encodeSlices } from "./encode-slices.js";
import { type CompressOptions, encodeSettings } from "./options.js";

/**
 * Compresses bytes, or a string as UTF-8, to one `.hfp` frame.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const packed = compress(bytes, { level: 6 });
 */
export function compress<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  options: CompressOptions<Storage> = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  refuseCallback(options, callback);
  const settings = encodeSettings(options);
  const { into } = options;
  return encodeSlices(settings, toBytes(input), 0, true, into);
}

/**
 * The most that `compress` can make of `size` bytes, under any options.
 *
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const packed = compress(bytes, { into: new Uint8Array(compressBound(bytes.length)) });
 */
export function compressBound(size: number): number {
  return frameBound(byteCount("size", size));
}
