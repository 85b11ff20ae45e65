import { frameBound } from "../format/bound.js";
import { encodeSettings } from "./encode-settings.js";
import { encodeSlices } from "./encode-slices.js";
import { type Input, toBytes } from "./input.js";
import { byteCount, type CompressOptions } from "./options.js";

/**
 * Compresses bytes, or a string as UTF-8, to one `.hfp` frame.
 *
 * @example
 * const packed = compress(bytes, { level: 6 });
 */
export function compress<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  options: CompressOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  return encodeSlices(encodeSettings(options), toBytes(input), 0, true, options.into);
}

/**
 * The most that `compress` can make of `size` bytes, under any options.
 *
 * @example
 * const packed = compress(bytes, { into: new Uint8Array(compressBound(bytes.length)) });
 */
export function compressBound(size: number): number {
  return frameBound(byteCount("size", size));
}
