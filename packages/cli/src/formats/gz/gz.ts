import { basename } from "node:path";
import { GZIP_FORMAT } from "#core/gzip/facts.js";
import type { DeflaterOptions } from "#core/gzip.js";
import type { Input } from "../../files/input.js";
import { systemPath } from "../../files/paths.js";
import { codecFormat } from "../codec-format.js";
import type { CompressOptions, Format } from "../format.js";

interface GzFlags extends CompressOptions {
  huffmanOnly?: boolean;
}

/** The header has room for the times from 1970 to 2106. Any other is left out. */
function ownOptions({ huffmanOnly, name }: GzFlags, file: Input | undefined): DeflaterOptions {
  if (!file?.isNamedFile || name === false) return { huffmanOnly };
  const { path, stats } = file;
  const seconds = stats.mtimeMs / 1000;
  const mtime = seconds >= 0 && seconds < 2 ** 32 ? seconds : undefined;
  return { huffmanOnly, name: systemPath(basename(path)), mtime };
}

export const gz: Format = {
  ...codecFormat(GZIP_FORMAT, async () => (await import("#core/gzip/codec.js")).GZIP, ownOptions),
  isOptIn: true,
  flags: [{ syntax: "--huffman-only", key: "huffmanOnly", help: "look for no repeats, which is fastest" }],

  // Like gzip, it keeps the output if other data follows.
  decompress: async ([input], output, options) => (await import("./read.js")).decompress(input, output, options),
  describe: async (input) => (await import("./read.js")).describe(input),
  readOrigin: async (input) => (await import("./read.js")).readOrigin(input),
};
