// What zlib says of bad data.

export const TOO_FAR_BACK = "invalid distance too far back";

/**
 * Each part of a message of core's, with zlib's words for that fault. This package depends on one exact version of core,
 * and its tests meet every line here.
 */
const ZLIB_MESSAGES: readonly (readonly [part: string, message: string])[] = [
  ["compression method", "unknown compression method"],
  ["unknown flags", "unknown header flags set"],
  ["header fails its checksum", "header crc mismatch"],
  ["type is invalid", "invalid block type"],
  ["stored block's size", "invalid stored block lengths"],
  ["too many codes", "too many length or distance symbols"],
  ["code for its code lengths", "invalid code lengths set"],
  ["run of code lengths", "invalid bit length repeat"],
  ["no code for its end", "invalid code -- missing end-of-block"],
  ["block's code for literals", "invalid literal/lengths set"],
  ["block's code for distances", "invalid distances set"],
  ["invalid code for literals", "invalid literal/length code"],
  ["invalid code for distances", "invalid distance code"],
  ["reaches back", TOO_FAR_BACK],
  ["-32 is wrong", "incorrect data check"],
  ["stored size", "incorrect length check"],
];

/** A fault that is already in zlib's words. */
export class Fault extends Error {}

/** Any error that is no fault of the data is thrown again. */
export function zlibMessageOf(error: unknown): string {
  if (error instanceof Fault) return error.message;
  const found = ZLIB_MESSAGES.find(([part]) => (error as Error).message.includes(part));
  if (found === undefined) throw error;
  return found[1];
}
