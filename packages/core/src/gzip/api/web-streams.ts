import type { BinaryInput, Input } from "../../arguments/input.js";
import { WebPump } from "../../streams/web-pump.js";
import type { DeflateFormat } from "../format/wrappers.js";
import type { DeflaterOptions } from "./deflate-options.js";
import { Deflater, type FlushKind } from "./deflater.js";
import { type InflaterOptions, inflaterOfAll } from "./inflate.js";

export interface DeflateStream extends TransformStream<Input, Uint8Array<ArrayBuffer>> {
  /** Sends everything written so far to the readable side, in a form that can be decoded at once. */
  flush(kind?: FlushKind): void;
}

/**
 * A `TransformStream` that compresses, in place of `new CompressionStream(format)`.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const packed = file.stream().pipeThrough(deflateStream("gzip", { level: 1 }));
 */
export function deflateStream(format: DeflateFormat, options: DeflaterOptions = {}): DeflateStream {
  return new WebPump<Input>(new Deflater(format, options)).asFlushableStream();
}

/**
 * A `TransformStream` that decompresses, in place of `new DecompressionStream(format)`. It errors if the data is
 * damaged or ends early. The checksum comes last, so the output is only verified once the stream closes.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const restored = response.body.pipeThrough(inflateStream("gzip"));
 */
export function inflateStream(
  format: DeflateFormat,
  options: InflaterOptions = {},
): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>> {
  return new WebPump<BinaryInput>(inflaterOfAll(format, options)).asTransformStream();
}
