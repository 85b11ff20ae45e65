// What zlib says of bad data.
import type { HuffpackError, HuffpackErrorReason } from "#core/errors.js";

export const TOO_FAR_BACK = "invalid distance too far back";

/** zlib's words for each fault. */
const ZLIB_MESSAGES: { readonly [Reason in HuffpackErrorReason]?: string } = {
  METHOD: "unknown compression method",
  HEADER_FLAGS: "unknown header flags set",
  HEADER_SUM: "header crc mismatch",
  BLOCK_TYPE: "invalid block type",
  STORED_SIZE: "invalid stored block lengths",
  CODE_COUNT: "too many length or distance symbols",
  LENGTH_CODES: "invalid code lengths set",
  LENGTH_RUN: "invalid bit length repeat",
  NO_END_CODE: "invalid code -- missing end-of-block",
  LITERAL_CODES: "invalid literal/lengths set",
  DISTANCE_CODES: "invalid distances set",
  LITERAL: "invalid literal/length code",
  DISTANCE: "invalid distance code",
  TOO_FAR_BACK,
  DATA_SUM: "incorrect data check",
  DATA_SIZE: "incorrect length check",
};

/** A fault that is already in zlib's words. */
export class Fault extends Error {}

/** Any error that is no fault of the data is thrown again. */
export function zlibMessageOf(error: unknown): string {
  if (error instanceof Fault) return error.message;
  const { reason } = error as HuffpackError;
  const message = reason && ZLIB_MESSAGES[reason];
  if (message === undefined) throw error;
  return message;
}
