import { basename, extname } from "node:path";

export const FORMATS = ["hfp", "huf", "hzip", "huffh"] as const;
export type Format = (typeof FORMATS)[number];

/** The format that a file's extension stands for. */
export function formatOfPath(path: string): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return extension === "huffb" ? "huffh" : FORMATS.find((format) => format === extension);
}

/** Whether a name is something followed by the suffix that `-S` gave. */
export function hasSuffix(path: string, suffix: string | undefined): suffix is string {
  return suffix !== undefined && path.endsWith(suffix) && basename(path).length > suffix.length;
}

/** The path that a compressed file is restored to, or `undefined` if it does not have a compressed file's name. */
export function restoredPath(path: string, suffix: string | undefined): string | undefined {
  if (hasSuffix(path, suffix)) return path.slice(0, -suffix.length);
  return formatOfPath(path) && path.slice(0, -extname(path).length);
}

const FOREIGN_SIGNATURES: [signature: number[], description: string][] = [
  [[0x1f, 0x8b], "a gzip file; use gzip -d"],
  [[0x28, 0xb5, 0x2f, 0xfd], "a zstd file; use zstd -d"],
  [[0x50, 0x4b, 0x03, 0x04], "a zip file; use unzip"],
  [[0x50, 0x4b, 0x05, 0x06], "a zip file; use unzip"],
  [[0xfd, 0x37, 0x7a, 0x58, 0x5a], "an xz file; use xz -d"],
  [[0x42, 0x5a, 0x68], "a bzip2 file; use bzip2 -d"],
];

/** Says which other compressor's file starts with these bytes, if any. */
export function describeForeign(start: ArrayLike<number>): string | undefined {
  const found = FOREIGN_SIGNATURES.find(([signature]) => signature.every((byte, index) => start[index] === byte));
  return found && `not in huffpack format: it is ${found[1]}`;
}
