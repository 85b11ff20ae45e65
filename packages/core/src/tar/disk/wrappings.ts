// The codecs that a tar archive may be wrapped in. Only this file of tar names them.
import { type Codec, type FileKind, hasSignature } from "../../codec.js";
import { unsupported } from "../../errors.js";
import { FOREIGN_KINDS } from "../../foreign-kinds.js";
import { GZIP } from "../../gzip/codec.js";
import { HFP } from "../../hfp/codec.js";
import { ZIP_FORMAT } from "../../zip/facts.js";
import { ZSTD } from "../../zstd/codec.js";
import { wrappedEndings } from "../facts.js";
import { BLOCK_BYTES, isHeader } from "../format/records.js";

const CODECS: readonly Codec[] = [GZIP, ZSTD, HFP];

/** Gives nothing for a plain `.tar`. */
export function wrappingOfName(name: string): Codec | undefined {
  const hasEnding = (ending: string): boolean => name.toLowerCase().endsWith(ending);
  const codec = CODECS.find((each) => wrappedEndings(each).some(hasEnding));
  if (codec !== undefined || hasEnding(".tar")) return codec;
  const endings = CODECS.map((each) => wrappedEndings(each)[0]).join(", ");
  throw new RangeError(`the archive's name must end in ${endings}, .tgz or .tar`);
}

/** A plain archive starts with a name, which may look like anything. So a header counts for more than a signature. */
export function wrappingOfStart(start: Uint8Array): Codec | undefined {
  if (isHeader(start.subarray(0, BLOCK_BYTES))) return undefined;
  const startsAs = (kind: FileKind): boolean => hasSignature(kind, start);
  const foreign = [...FOREIGN_KINDS, ZIP_FORMAT].find(startsAs);
  if (foreign !== undefined)
    throw unsupported(`not in tar format, or a wrapping of it that is read: it is ${foreign.title}`);
  return CODECS.find(startsAs);
}
