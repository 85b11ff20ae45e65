import type { CompressedFormat } from "../codec.js";

export const ZIP_FORMAT: CompressedFormat = {
  name: "zip",
  title: "a zip file",
  endings: { ".zip": "" },
  // biome-ignore format: one line reads better than fourteen
  kinEndings: [".epub", ".odt", ".ods", ".odp", ".odg", ".docx", ".xlsx", ".pptx", ".jar", ".war", ".whl", ".xpi", ".vsix", ".cbz"],
  // An archive without entries starts with its end.
  signatures: [
    [0x50, 0x4b, 0x03, 0x04],
    [0x50, 0x4b, 0x05, 0x06],
  ],
  levels: { lowest: 0, highest: 10, forFiles: 6 },
  isArchive: true,
  verbs: ["zip", "unzip"],
};
