import type { Format } from "../format.js";

export const gz: Format = {
  name: "gz",
  alias: "gzip",
  extensions: { ".gz": "", ".tgz": ".tar" },
  looseEndings: { ".z": "", "-z": "", _z: "", "-gz": "", ".taz": ".tar" },
  outputEndings: [".taz", ".svgz"],
  signature: [0x1f, 0x8b],
  isOptIn: true,
  defaultLevel: 6,
  flags: [{ syntax: "--huffman-only", key: "huffmanOnly", help: "look for no repeats, which is fastest" }],
  canBeJoined: true,

  compress: async (input, [output], options) => (await import("./compress.js")).compress(input, output, options),
  decompress: async ([input], output, options) => (await import("./read.js")).decompress(input, output, options),
  describe: async (input) => (await import("./read.js")).describe(input),
  readOrigin: async (input) => (await import("./read.js")).readOrigin(input),
  loadJobRunner: async () => (await import("./threaded.js")).runGzipJob,
};
