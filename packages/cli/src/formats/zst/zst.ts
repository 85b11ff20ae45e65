import { ZSTD_FORMAT } from "#core/zstd/facts.js";
import type { ZstdEncoderOptions } from "#core/zstd.js";
import type { Input } from "../../files/input.js";
import { codecFormat } from "../codec-format.js";
import type { CompressOptions, Format } from "../format.js";

/** The encoder finds the size of a shorter file by itself, and those of the system often state a wrong one. */
const MIN_STATED_BYTES = 1 << 20;

function ownOptions({ checksum, dictionary }: CompressOptions, file: Input | undefined): ZstdEncoderOptions {
  return { checksum, dictionary, size: file?.end === Infinity ? undefined : file?.end };
}

const plain = codecFormat(ZSTD_FORMAT, async () => (await import("#core/zstd/codec.js")).ZSTD, ownOptions);

export const zst: Format = {
  ...plain,
  isOptIn: true,
  hasOptionalChecksum: true,
  takesDictionary: true,

  /** A frame states its size before its data. What is added to a file meanwhile, as to a log, goes into a second frame. */
  async compress(input, outputs, options) {
    if (input.isNamedFile && input.stats.size >= MIN_STATED_BYTES) {
      input.end = input.stats.size;
      await plain.compress(input, outputs, options);
      input.end = Infinity;
      if ((await input.peek()).length === 0) return;
    }
    await plain.compress(input, outputs, options);
  },
  decompress: async ([input], output, options) => (await import("./read.js")).decompress(input, output, options),
  describe: async (input, options) => (await import("./read.js")).describe(input, options),
};
