// Makes one of the command's formats from an archive's. As a stream, an archive stands for the contents of its files.
// commands/pack.ts and extract.ts do whole trees.
import type { FileFormat } from "#core/codec.js";
import { STANDARD_STREAM } from "../files/input.js";
import type { Archive, Format } from "./format.js";

export function archiveFormat(facts: FileFormat, loadArchive: () => Promise<Archive>): Format {
  const reading = (): Promise<typeof import("./archive-reading.js")> => import("./archive-reading.js");
  return {
    ...facts,
    isOptIn: true,
    canBeJoined: false,
    loadArchive,

    /** Standard input has no name, and so becomes the entry "-". */
    async compress(input, [output], options) {
      async function* copies(): AsyncGenerator<Uint8Array> {
        for await (const chunk of input.chunks()) yield new Uint8Array(chunk);
      }
      const entry = { name: STANDARD_STREAM, data: copies(), size: input.stats.size };
      return (await loadArchive()).write([entry], output, options);
    },
    decompress: async ([input], output, options) =>
      (await reading())[options.test ? "test" : "printFiles"](await loadArchive(), input, output, options),
    describe: async (input, options) => (await reading()).describe(await loadArchive(), input, options),
  };
}
