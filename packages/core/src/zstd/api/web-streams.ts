import type { BinaryInput, Input } from "../../arguments/input.js";
import { WebPump } from "../../streams/web-pump.js";
import { ZstdEncoder } from "./compress.js";
import type { ZstdEncoderOptions } from "./compress-options.js";
import { ZstdDecoder, type ZstdDecoderOptions } from "./decompress.js";

export interface ZstdCompressStream extends TransformStream<Input, Uint8Array<ArrayBuffer>> {
  /** Sends everything written so far to the readable side, in a form that can be decoded at once. */
  flush(): void;
}

/**
 * A `TransformStream` that writes one Zstandard frame.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const packed = file.stream().pipeThrough(zstdCompressStream({ size: file.size }));
 */
export function zstdCompressStream(options: ZstdEncoderOptions = {}): ZstdCompressStream {
  return new WebPump<Input>(new ZstdEncoder(options)).asFlushableStream();
}

/**
 * A `TransformStream` that reads Zstandard. It errors if the data is damaged or ends early. A checksum comes last, so the
 * output is only verified once the stream closes.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const restored = response.body.pipeThrough(zstdDecompressStream());
 */
export function zstdDecompressStream(
  options: ZstdDecoderOptions = {},
): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>> {
  return new WebPump<BinaryInput>(new ZstdDecoder(options)).asTransformStream();
}
