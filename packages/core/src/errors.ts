/** Why data was refused. Codes are stable; messages are for people and may change. */
export type HuffpackErrorCode =
  | "NOT_HUFFPACK"
  | "NEWER_FORMAT"
  | "TRUNCATED"
  | "CORRUPT"
  | "CHECKSUM_MISMATCH"
  | "TRAILING_DATA"
  | "OUTPUT_TOO_LARGE"
  | "INVALID_TEXT"
  | "INVALID_TABLE"
  | "NEEDS_DICTIONARY"
  | "UNREPRESENTABLE"
  | "UNSUPPORTED"
  | "WRONG_PASSWORD"
  | "UNSAFE_NAME"
  | "SOURCE_CHANGED"
  | "WASM_UNAVAILABLE";

/** Which fault it was, where a code has several that programs tell apart. Reasons are stable too, and more may be added. */
export type HuffpackErrorReason =
  // In gzip, zlib and raw DEFLATE.
  | "METHOD"
  | "HEADER_FLAGS"
  | "HEADER_SUM"
  | "BLOCK_TYPE"
  | "STORED_SIZE"
  | "CODE_COUNT"
  | "LENGTH_CODES"
  | "LENGTH_RUN"
  | "NO_END_CODE"
  | "LITERAL_CODES"
  | "DISTANCE_CODES"
  | "LITERAL"
  | "DISTANCE"
  | "TOO_FAR_BACK"
  | "DATA_SUM"
  | "DATA_SIZE"
  // In Zstandard, beside some of those.
  | "WINDOW_SIZE"
  // In zip.
  | "NO_PASSWORD"
  | "PASSWORD_OR_DAMAGE"
  // In an extraction.
  | "CLIMBS_OUT"
  | "OUTSIDE_LINK"
  | "NO_FREE_SPACE";

// A program may load the ES module and the CommonJS build at once. Both mark their errors with this symbol.
const BRAND = /* @__PURE__ */ Symbol.for("huffpack.error");

/**
 * Thrown for bad data. Bad arguments throw `TypeError` or `RangeError`.
 *
 * @example
 * if (error instanceof HuffpackError && error.code === "TRUNCATED") downloadAgain();
 */
export class HuffpackError extends Error {
  override readonly name: string = "HuffpackError";
  declare readonly code: HuffpackErrorCode;
  declare readonly reason: HuffpackErrorReason | undefined;

  constructor(
    code: HuffpackErrorCode,
    message: string,
    options?: { cause?: unknown; reason?: HuffpackErrorReason | undefined },
  ) {
    super(message, options);
    this.code = code;
    this.reason = options?.reason;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // The ordinary check comes first: under Babel, the constructor uses instanceof before it can brand the error.
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass must keep the ordinary prototype check
    return super[Symbol.hasInstance](value) || (this === HuffpackError && BRAND in Object(value));
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}

/** The error for bytes that break a rule of the format. */
export function corrupt(cause: string, reason?: HuffpackErrorReason): HuffpackError {
  return new HuffpackError("CORRUPT", `damaged data: ${cause}`, { reason });
}

export function truncated(): HuffpackError {
  return new HuffpackError("TRUNCATED", "unexpected end of data");
}

export function trailingData(): HuffpackError {
  return new HuffpackError("TRAILING_DATA", "other data follows the compressed data");
}

export function unsupported(cause: string): HuffpackError {
  return new HuffpackError("UNSUPPORTED", cause);
}
