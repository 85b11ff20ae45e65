import { HuffpackError, type HuffpackErrorCode } from "@huffpack/wasm";
import { FORMATS } from "@huffpack/wasm/formats";
import { NoRoomError } from "./collect-blob.js";

const DAMAGED = "This file is damaged, so it cannot be restored.";

const READABLE = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(FORMATS.map(({ title }) => title));

const MESSAGES: Partial<Record<HuffpackErrorCode, string>> = {
  NOT_HUFFPACK: `This is not ${READABLE}, so it cannot be restored. To compress it, choose Compress.`,
  NEWER_FORMAT: "This file is damaged, or was made by a newer huffpack than this page has.",
  TRUNCATED: "This file ends too soon. It may not have been copied or downloaded in full.",
  TRAILING_DATA: "This file has other data after its end, so it was not restored.",
  UNSUPPORTED: "This archive is split into parts, or passes a limit of huffpack, so it cannot be opened.",
  NEEDS_DICTIONARY: "This file needs a dictionary. Give that to the huffpack command with -D.",
  OUTPUT_TOO_LARGE: "This file needs more memory than this page allows. Use the huffpack command instead.",
};

/** A failure whose message is already in plain words. */
export class PlainError extends Error {}

/** A failure that another password may mend. */
export class PasswordError extends PlainError {}

/** Says why a job failed, in words for someone who has not read the API. */
export function plainMessage(error: unknown): string {
  if (error instanceof PlainError) return error.message;
  if (error instanceof HuffpackError) return MESSAGES[error.code] ?? DAMAGED;
  if (error instanceof NoRoomError)
    return "The result is too large for this browser. Use the huffpack command instead.";
  return "A file could not be read. It may be protected, or have been moved or changed since it was chosen.";
}
