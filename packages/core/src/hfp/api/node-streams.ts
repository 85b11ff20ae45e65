import type { Transform } from "node:stream";
import { CoderTransform, type Compressor, type NodeStreamOptions } from "../../streams/node-transform.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";
import type { DecoderOptions, EncoderOptions } from "./options.js";

/**
 * A Node `Transform` that compresses.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data"), createCompressor(), createWriteStream("data.hfp"));
 */
export function createCompressor(options: EncoderOptions & NodeStreamOptions = {}): Compressor {
  return new CoderTransform(new Encoder(options), options);
}

/**
 * A Node `Transform` that decompresses. It errors if the data is damaged or ends early.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * await pipeline(createReadStream("data.hfp"), createDecompressor(), createWriteStream("data"));
 */
export function createDecompressor(options: DecoderOptions & NodeStreamOptions = {}): Transform {
  return new CoderTransform(new Decoder(options), options);
}
