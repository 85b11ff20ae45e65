import type { CompressedFormat } from "../codec.js";

export const MAX_DEFLATE_LEVEL = 10;
export const DEFAULT_DEFLATE_LEVEL = 6;

export const GZIP_FORMAT: CompressedFormat = {
  name: "gz",
  aliases: ["gzip"],
  title: "a gzip file",
  endings: { ".gz": "", ".tgz": ".tar" },
  looseEndings: { ".z": "", "-z": "", _z: "", "-gz": "", ".taz": ".tar" },
  kinEndings: [".taz", ".svgz"],
  signatures: [[0x1f, 0x8b]],
  levels: { lowest: 0, highest: MAX_DEFLATE_LEVEL, forFiles: DEFAULT_DEFLATE_LEVEL },
  isArchive: false,
  verbs: ["gzip", "gunzip"],
};
