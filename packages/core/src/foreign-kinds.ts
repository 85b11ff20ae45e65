import type { FileKind } from "./codec.js";

/** A kind of compressed file that huffpack only knows by sight. */
export interface ForeignKind extends FileKind {
  /** A command that opens it. */
  readonly opener: string;
}

function foreign(
  name: string,
  title: string,
  opener: string,
  endings: string[],
  ...signatures: number[][]
): ForeignKind {
  const replacements = endings.map((ending) => [ending, /^\.t[^a]/.test(ending) ? ".tar" : ""]);
  return { name, title, opener, signatures, endings: Object.fromEntries(replacements) };
}

export const FOREIGN_KINDS: readonly ForeignKind[] = /* @__PURE__ */ (() => [
  foreign("xz", "an xz file", "xz -d", [".xz", ".txz"], [0xfd, 0x37, 0x7a, 0x58, 0x5a]),
  foreign("bzip2", "a bzip2 file", "bzip2 -d", [".bz2", ".bz", ".tbz2", ".tbz"], [0x42, 0x5a, 0x68]),
  foreign("7z", "a 7z archive", "7z x", [".7z"], [0x37, 0x7a, 0xbc, 0xaf, 0x27, 0x1c]),
  foreign("rar", "a RAR archive", "unrar x", [".rar"], [0x52, 0x61, 0x72, 0x21, 0x1a, 0x07]),
  foreign("lz4", "an LZ4 file", "lz4 -d", [".lz4"], [0x04, 0x22, 0x4d, 0x18]),
  foreign("lzip", "an lzip file", "lzip -d", [".lz", ".tlz"], [0x4c, 0x5a, 0x49, 0x50, 0x01]),
  foreign("lzop", "an lzop file", "lzop -d", [".lzo"], [0x89, 0x4c, 0x5a, 0x4f]),
  foreign("lzma", "an LZMA file", "xz -d", [".lzma"]),
  foreign("brotli", "a Brotli file", "brotli -d", [".br"]),
  // These three share the ending .z with gzip, in one case or the other.
  foreign("compress", "a .Z file", "uncompress", [], [0x1f, 0x9d]),
  foreign("pack", "a file from pack", "GNU gzip -d", [], [0x1f, 0x1e]),
  foreign("sco", "a file from SCO's compress", "GNU gzip -d", [], [0x1f, 0xa0]),
])();
