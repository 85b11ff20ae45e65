import type { BinaryInput, Input } from "../../arguments/input.js";
import { WebPump } from "../../streams/web-pump.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";
import type { DecoderOptions, EncoderOptions } from "./options.js";

export interface CompressStream extends TransformStream<Input, Uint8Array<ArrayBuffer>> {
  /** Sends everything written so far to the readable side, in a form that can be decoded at once. */
  flush(): void;
}

/**
 * A `TransformStream` that compresses.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const packed = file.stream().pipeThrough(compressStream({ level: 6 }));
 */
export function compressStream(options: EncoderOptions = {}): CompressStream {
  return new WebPump<Input>(new Encoder(options)).asFlushableStream();
}

/**
 * A `TransformStream` that decompresses. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const restored = response.body.pipeThrough(decompressStream());
 */
export function decompressStream(options: DecoderOptions = {}): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>> {
  return new WebPump<BinaryInput>(new Decoder(options)).asTransformStream();
}
