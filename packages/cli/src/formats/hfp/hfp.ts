import { HFP } from "#core/hfp/codec.js";
import { HFP_FORMAT } from "#core/hfp/facts.js";
import { type Coding, type EncoderOptions, LAYOUTS, type Layout } from "#core/index.js";
import { codecFormat } from "../codec-format.js";
import type { CompressOptions, Format } from "../format.js";

interface HfpFlags extends CompressOptions {
  layout?: Layout;
  coding?: Coding;
}

function ownOptions({ layout, coding, checksum }: HfpFlags): EncoderOptions {
  return { layout, coding, checksum };
}

export const hfp: Format = {
  // Most runs need this codec, so it is not left in a file of its own.
  ...codecFormat(HFP_FORMAT, async () => HFP, ownOptions),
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

  decompressRange: async (...args) => (await import("./range.js")).decompressRange(...args),
  recover: async (...args) => (await import("./recover.js")).recover(...args),
  describe: async (input) => (await import("./describe.js")).describe(input),
};
