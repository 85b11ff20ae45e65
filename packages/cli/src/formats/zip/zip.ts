import type { Format } from "../format.js";

/** As a stream, an archive stands for the contents of its files. commands/pack.ts and extract.ts do whole trees. */
export const zip: Format = {
  name: "zip",
  extensions: { ".zip": "" },
  outputEndings: ".epub .odt .ods .odp .odg .docx .xlsx .pptx .jar .war .whl .xpi .vsix .cbz".split(" "),
  signature: [0x50, 0x4b, 0x03, 0x04],
  isOptIn: true,
  isArchive: true,
  defaultLevel: 6,
  canBeJoined: false,

  compress: async (input, [output], options) => (await import("./write.js")).compress(input, output, options),
  decompress: async ([input], output, options) => (await import("./read.js")).decompress(input, output, options),
  describe: async (input, options) => (await import("./read.js")).describe(input, options),
  loadJobRunner: async () => (await import("./jobs.js")).runJob,
};
