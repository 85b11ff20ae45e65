// Zstandard as a zip archive holds it, which is whole frames. This is all of it that archives see.
import type { BareDecoder, BareMethod } from "../codec.js";
import { readSettings, windowLimit, type ZstdDecoderOptions } from "./api/decompress.js";
import { FrameReader } from "./format/frame-reader.js";

const ZIP_METHOD = 93;

class BareReader extends FrameReader implements BareDecoder {
  write(chunk: Uint8Array, isLast: boolean): void {
    this.input.push(chunk);
    this.hasEnded = isLast;
  }
}

/**
 * For the option `methods` of the functions that read zip, which then read entries that are compressed with Zstandard.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const files = unzip(archive, { methods: [zstdZipMethod()] });
 */
export function zstdZipMethod({ maxWindowBytes }: Pick<ZstdDecoderOptions, "maxWindowBytes"> = {}): BareMethod {
  windowLimit(maxWindowBytes);
  return {
    number: ZIP_METHOD,
    decoder: ({ backend }, isOpenEnded) =>
      new BareReader({ ...readSettings({ backend, maxWindowBytes }, true), isOpenEnded }),
  };
}
