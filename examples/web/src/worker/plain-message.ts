import { HuffpackError, type HuffpackErrorCode } from "@huffpack/wasm";
import { NoRoomError } from "./collect-blob.js";

const DAMAGED = "This file is damaged, so it cannot be restored.";

const MESSAGES: Partial<Record<HuffpackErrorCode, string>> = {
  NOT_HUFFPACK:
    "This is not a huffpack file or a gzip file, so it cannot be restored. To compress it, choose Compress.",
  NEWER_FORMAT: "This file is damaged, or was made by a newer huffpack than this page has.",
  TRUNCATED: "This file ends too soon. It may not have been copied or downloaded in full.",
  TRAILING_DATA: "This file has other data after its end, so it was not restored.",
};

/** Says why a job failed, in words for someone who has not read the API. */
export function plainMessage(error: unknown): string {
  if (error instanceof HuffpackError) return MESSAGES[error.code] ?? DAMAGED;
  if (error instanceof NoRoomError)
    return "The result is too large for this browser. Use the huffpack command instead.";
  return "This file could not be read. It may be a folder, or have been moved or changed since it was chosen.";
}
