// Makes one of the command's formats from a codec's description.
import type { Codec, FileFormat, Pace, WriteOptions } from "#core/codec.js";
import type { Source } from "#wasm/pool/source.js";
import { backendNamed, readOptionsOf } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import { pump } from "../coding/pump.js";
import { CHUNK_BYTES, type Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import type { CompressOptions, Format } from "./format.js";

/** How much the main thread does alone before workers take over, or `undefined` if they never will and `pump` will do. */
function bytesBeforeThreads(file: Input | undefined, { threads = 0 }: CodingOptions, pace: Pace): number | undefined {
  if (threads === 1) return undefined;
  const worthwhileBytes = threads === 0 ? pace.breakEvenBytes : CHUNK_BYTES;
  if (!file?.stats.isFile()) return worthwhileBytes;
  return file.stats.size > worthwhileBytes ? 0 : undefined;
}

/** `ownOptions` gives the codec's options that go beyond the level and the backend. It gets no file for a tar archive. */
export function codecFormat<Flags extends CompressOptions>(
  facts: FileFormat,
  load: () => Promise<Codec>,
  ownOptions: (options: Flags, file: Input | undefined) => object = () => ({}),
): Format {
  async function compressSource(input: Source, output: Output, options: CompressOptions, file?: Input): Promise<void> {
    const codec = await load();
    const { level, backend } = options;
    const settings: WriteOptions = { ...ownOptions(options as Flags, file), level, backend: backendNamed(backend) };
    const slicing = codec.slicing(settings);
    const soloBytes = bytesBeforeThreads(file, options, slicing);
    if (soloBytes === undefined) return pump(input, codec.encoder(settings), output, codec.pieceBytes);
    const { encodeOnThreads } = await import("./codec-threads.js");
    return encodeOnThreads({ codec, input, output, options, pace: slicing, soloBytes }, settings, slicing.sliceBytes);
  }
  return {
    ...facts,
    canBeJoined: true,
    loadCodec: load,
    compressSource,
    compress: (input, [output], options) => compressSource(input, output, options, input),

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
