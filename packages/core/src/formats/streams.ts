import type { BinaryInput, Input } from "../arguments/input.js";
import type { Codec, ReadOptions, WriteOptions } from "../codec.js";
import { GZIP } from "../gzip/codec.js";
import { HFP } from "../hfp/codec.js";
import { WebPump } from "../streams/web-pump.js";
import { ZSTD } from "../zstd/codec.js";

const CODECS: readonly Codec[] = [HFP, GZIP, ZSTD];

function codecNamed(name: string): Codec {
  const codec = CODECS.find((each) => each.name === name || each.aliases?.includes(name));
  if (codec === undefined)
    throw new RangeError(`format must be one of ${CODECS.map((each) => each.name).join(", ")}, got ${name}`);
  return codec;
}

/**
 * A `TransformStream` that writes the format of this name, which must not be an archive's. It takes that format's options.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const packed = file.stream().pipeThrough(encodeStream(chosenFormat, { level: 3 }));
 */
export function encodeStream(
  format: string,
  options: WriteOptions = {},
): TransformStream<Input, Uint8Array<ArrayBuffer>> {
  return new WebPump(codecNamed(format).encoder(options)).asTransformStream();
}

/**
 * The same for reading. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const restored = file.stream().pipeThrough(decodeStream(kindOfStart(firstBytes).name));
 */
export function decodeStream(
  format: string,
  options: ReadOptions = {},
): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>> {
  return new WebPump(codecNamed(format).decoding.coder(options, true)).asTransformStream();
}
