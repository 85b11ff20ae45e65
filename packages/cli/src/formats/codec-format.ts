// Makes one of the command's formats from a codec's description.
import type { Codec, FileFormat, Pace, WriteOptions } from "#core/codec.js";
import { backendNamed, readOptionsOf } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import { pump } from "../coding/pump.js";
import { CHUNK_BYTES, type Input } from "../files/input.js";
import type { CompressOptions, Format } from "./format.js";

/** How much the main thread does alone before workers take over, or `undefined` if they never will and `pump` will do. */
function bytesBeforeThreads(input: Input, { threads = 0 }: CodingOptions, pace: Pace): number | undefined {
  if (threads === 1) return undefined;
  const worthwhileBytes = threads === 0 ? pace.breakEvenBytes : CHUNK_BYTES;
  if (!input.stats.isFile()) return worthwhileBytes;
  return input.stats.size > worthwhileBytes ? 0 : undefined;
}

/** `ownOptions` gives the codec's options that go beyond the level and the backend. */
export function codecFormat<Flags extends CompressOptions>(
  facts: FileFormat,
  load: () => Promise<Codec>,
  ownOptions: (options: Flags, input: Input) => object = () => ({}),
): Format {
  return {
    ...facts,
    canBeJoined: true,

    async compress(input, [output], options) {
      const codec = await load();
      const { level, backend } = options;
      const settings: WriteOptions = { ...ownOptions(options as Flags, input), level, backend: backendNamed(backend) };
      const slicing = codec.slicing(settings);
      const soloBytes = bytesBeforeThreads(input, options, slicing);
      if (soloBytes === undefined) return pump(input, codec.encoder(settings), output, codec.pieceBytes);
      const { encodeOnThreads } = await import("./codec-threads.js");
      return encodeOnThreads({ codec, input, output, options, pace: slicing, soloBytes }, settings, slicing.sliceBytes);
    },

    async decompress([input], output, options) {
      const codec = await load();
      const settings = readOptionsOf(options);
      const pace = codec.decoding.blocks?.pace(settings);
      const soloBytes = pace && bytesBeforeThreads(input, options, pace);
      if (pace === undefined || soloBytes === undefined)
        return pump(input, codec.decoding.coder(settings, true), output, codec.pieceBytes);
      const { decodeOnThreads } = await import("./codec-threads.js");
      return decodeOnThreads({ codec, input, output, options, pace, soloBytes }, settings);
    },

    loadJobRunner: async () => (await import("./codec-threads.js")).codecRunner(await load()),
  };
}
