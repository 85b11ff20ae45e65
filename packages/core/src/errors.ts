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
  | "UNSAFE_NAME"
  | "SOURCE_CHANGED"
  | "WASM_UNAVAILABLE";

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

  constructor(code: HuffpackErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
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
export function corrupt(cause: string): HuffpackError {
  return new HuffpackError("CORRUPT", `damaged data: ${cause}`);
}

export function truncated(): HuffpackError {
  return new HuffpackError("TRUNCATED", "unexpected end of data");
}
