import type { CompressedFormat } from "../codec.js";
import { MAX_LEVEL } from "./encoder/levels.js";
import { MAGIC } from "./format/frame.js";

export const HFP_FORMAT: CompressedFormat = {
  name: "hfp",
  title: "a huffpack file",
  endings: { ".hfp": "" },
  signatures: [MAGIC],
  levels: { lowest: 1, highest: MAX_LEVEL, forFiles: 4 },
  isArchive: false,
  verbs: ["compress", "decompress"],
};
