// Tells what a file is. It loads no coder.
import { type BinaryInput, binaryToBytes } from "../arguments/input.js";
import { type FileFormat, hasSignature } from "../codec.js";
import { FOREIGN_KINDS, type ForeignKind } from "../foreign-kinds.js";
import { GZIP_FORMAT } from "../gzip/facts.js";
import { HFP_FORMAT } from "../hfp/facts.js";
import { TAR_FORMAT } from "../tar/facts.js";
import { BLOCK_BYTES, isHeader } from "../tar/format/records.js";
import { ZIP_FORMAT } from "../zip/facts.js";
import { ZSTD_FORMAT } from "../zstd/facts.js";

/** Every format that huffpack reads and writes, but for the classic ones, which have no first bytes to know them by. */
export const FORMATS: readonly FileFormat[] = [HFP_FORMAT, GZIP_FORMAT, ZSTD_FORMAT, ZIP_FORMAT, TAR_FORMAT];

/** tar is known by this many bytes, and any other kind by its first eight. */
export const SIGNATURE_BYTES: number = BLOCK_BYTES;

/**
 * What a file is by its first `SIGNATURE_BYTES`. One that has an `opener` is of a kind that huffpack cannot read.
 *
 * @example
 * kindOfStart(bytes)?.title; // "a gzip file"
 */
export function kindOfStart(bytes: BinaryInput): FileFormat | ForeignKind | undefined {
  const start = binaryToBytes(bytes);
  // A tar archive starts with a name, which may look like any signature.
  if (isHeader(start.subarray(0, BLOCK_BYTES))) return TAR_FORMAT;
  return [...FORMATS, ...FOREIGN_KINDS].find((kind) => hasSignature(kind, start));
}

/**
 * What a file is by the ending of its name, in any letter case, and what it is called once it is restored. A name
 * that is only an ending is restored to "restored".
 *
 * @example
 * kindOfName("src.TGZ")?.restoredName; // "src.tar"
 */
export function kindOfName(name: string): { kind: FileFormat | ForeignKind; restoredName: string } | undefined {
  for (const kind of [...FORMATS, ...FOREIGN_KINDS]) {
    const ending = Object.keys(kind.endings).find((each) => name.toLowerCase().endsWith(each));
    if (ending === undefined) continue;
    const stem = name.slice(0, -ending.length).replace(/(^|[\\/])$/, "$1restored");
    return { kind, restoredName: stem + kind.endings[ending] };
  }
  return undefined;
}
