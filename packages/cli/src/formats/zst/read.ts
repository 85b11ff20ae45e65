// Each block builds on those before it, so reading takes one thread.
import { readSettings } from "#core/zstd/api/decompress.js";
import { FrameReader } from "#core/zstd/format/frame-reader.js";
import { ZstdDecoder, type ZstdDecoderOptions } from "#core/zstd.js";
import { readOptionsOf } from "../../coding/backends.js";
import type { CodingOptions, ReadingOptions } from "../../coding/options.js";
import type { Input } from "../../files/input.js";
import { Output } from "../../files/output.js";
import type { Description } from "../format.js";
import { pumpToTrailingData } from "../trailing-data.js";

function decoderOptions(options: ReadingOptions): ZstdDecoderOptions {
  return { ...readOptionsOf(options), dictionary: options.dictionary };
}

export function decompress(input: Input, output: Output, options: CodingOptions): Promise<void> {
  return pumpToTrailingData(input, new ZstdDecoder(decoderOptions(options)), output);
}

/** Only a frame that does not state its size is decoded. */
export async function describe(input: Input, options: ReadingOptions): Promise<Description> {
  const reader = new FrameReader({ ...readSettings(decoderOptions(options), true), skipsStatedContent: true });
  const coder = {
    write: (chunk: Uint8Array): void => reader.input.push(chunk),
    end(): void {
      reader.hasEnded = true;
    },
    read: () => reader.nextPiece(),
    get bytesRead(): number {
      return reader.bytesRead;
    },
  };
  await pumpToTrailingData(input, coder, new Output("nowhere"));
  const { outputBytes, frameCount, isAllChecked } = reader;
  const sizes = { compressedBytes: input.position, originalBytes: outputBytes };
  return { ...sizes, frames: frameCount, checksum: isAllChecked ? "XXH64" : undefined, blocks: {} };
}
