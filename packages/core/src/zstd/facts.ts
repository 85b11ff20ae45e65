import type { CompressedFormat } from "../codec.js";

export const MAX_ZSTD_LEVEL = 19;
export const DEFAULT_ZSTD_LEVEL = 3;

export const ZSTD_FORMAT: CompressedFormat = {
  name: "zst",
  aliases: ["zstd"],
  title: "a zstd file",
  endings: { ".zst": "", ".tzst": ".tar", ".zstd": "" },
  // A file may start with a frame that is to be skipped, as those of pzstd do. There are 16 kinds of those.
  signatures: /* @__PURE__ */ Array.from({ length: 17 }, (_, index) =>
    index === 0 ? [0x28, 0xb5, 0x2f, 0xfd] : [0x4f + index, 0x2a, 0x4d, 0x18],
  ),
  levels: { lowest: 1, highest: MAX_ZSTD_LEVEL, forFiles: DEFAULT_ZSTD_LEVEL },
  isArchive: false,
  verbs: ["zstdCompress", "zstdDecompress"],
};
