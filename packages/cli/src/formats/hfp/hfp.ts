import { MAGIC } from "@huffpack/core/command-internal";
import { Decoder, Encoder, LAYOUTS, type Layout, MAX_PIECE_BYTES } from "@huffpack/wasm";
import { backendNamed } from "../../coding/backends.js";
import { bytesBeforeThreads, pump } from "../../coding/pump.js";
import type { CompressOptions, Format } from "../format.js";

// The inputs from which workers repay their start.
const DECODING_BREAK_EVEN_BYTES = 96 << 20;
/** By level, from 1. */
const ENCODING_BREAK_EVEN_BYTES = [96, 48, 24, 16, 12, 12, 8, 8, 8].map((mebibytes) => mebibytes << 20);

interface HfpOptions extends CompressOptions {
  layout?: Layout;
}

export const hfp: Format = {
  name: "hfp",
  extensions: { ".hfp": "" },
  signature: MAGIC,
  defaultLevel: 1,
  flags: [
    { syntax: "--layout <LAYOUT>", key: "layout", help: "the type of number that the input holds", choices: LAYOUTS },
  ],
  hasOptionalChecksum: true,
  canBeJoined: true,

  async compress(input, [output], options: HfpOptions) {
    const { level, layout, checksum } = options;
    const settings = { backend: backendNamed(options.backend), level, layout, checksum };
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
  loadJobRunner: async () => (await import("@huffpack/wasm/pool-internal")).runHfpJob,
};
