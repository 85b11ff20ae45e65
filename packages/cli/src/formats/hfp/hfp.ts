import { MAGIC } from "@huffpack/core/internal";
import { type Coding, Decoder, Encoder, LAYOUTS, type Layout, MAX_PIECE_BYTES } from "@huffpack/wasm";
import { backendNamed } from "../../coding/backends.js";
import { bytesBeforeThreads, pump } from "../../coding/pump.js";
import type { CompressOptions, Format } from "../format.js";

// The inputs from which workers repay their start.
const DECODING_BREAK_EVEN_BYTES = 96 << 20;
/** By level, from 1. */
const ENCODING_BREAK_EVEN_BYTES = [96, 48, 24, 16, 12, 12, 8, 8, 8].map((mebibytes) => mebibytes << 20);

interface HfpOptions extends CompressOptions {
  layout?: Layout;
  coding?: Coding;
}

export const hfp: Format = {
  name: "hfp",
  extensions: { ".hfp": "" },
  signature: MAGIC,
  defaultLevel: 4,
  flags: [
    { syntax: "--layout <LAYOUT>", key: "layout", help: "the type of number that the input holds", choices: LAYOUTS },
    {
      syntax: "--coding <CODING>",
      key: "coding",
      help: "how the codes are laid out; wavelet decodes faster than table (default), and is slightly larger",
      choices: ["table", "wavelet"] satisfies Coding[],
    },
  ],
  hasOptionalChecksum: true,
  canBeJoined: true,

  async compress(input, [output], options: HfpOptions) {
    const { level, layout, coding, checksum } = options;
    const settings = { backend: backendNamed(options.backend), level, layout, coding, checksum };
    const soloBytes = bytesBeforeThreads(input, options, ENCODING_BREAK_EVEN_BYTES[level - 1]);
    if (soloBytes === undefined) return pump(input, new Encoder(settings), output, MAX_PIECE_BYTES);
    const { compressing, onThreads } = await import("./threaded.js");
    return onThreads(compressing(input, settings, soloBytes), output, options);
  },

  async decompress([input], output, options) {
    const settings = { backend: backendNamed(options.backend), maxOutputBytes: options.maxOutput };
    const soloBytes = bytesBeforeThreads(input, options, DECODING_BREAK_EVEN_BYTES);
    if (soloBytes === undefined) return pump(input, new Decoder(settings), output, MAX_PIECE_BYTES);
    const { decompressing, onThreads } = await import("./threaded.js");
    return onThreads(decompressing(input, settings, soloBytes), output, options);
  },

  decompressRange: async (...args) => (await import("./range.js")).decompressRange(...args),
  recover: async (...args) => (await import("./recover.js")).recover(...args),
  describe: async (input) => (await import("./describe.js")).describe(input),
  loadJobRunner: async () => (await import("./threaded.js")).runHfpJob,
};
