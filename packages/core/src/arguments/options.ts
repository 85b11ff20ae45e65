// The options that calls of every format share, and their checks.
//
// An option may be a getter, and that may call the library or detach the input. So an entry reads each option once,
// then views its input, and only then uses a workspace.
import { HuffpackError } from "../errors.js";
import { typeName } from "./input.js";

export interface IntoOption<Storage extends ArrayBufferLike = ArrayBuffer> {
  /** Write into this typed array, and return the filled part of it as bytes. The rest is left untouched. */
  into?: ArrayBufferView<Storage> | undefined;
}

export interface OutputLimitOptions {
  /** Refuse data that decodes to more. Default 2 GiB for the one-call forms, and no limit for streams. */
  maxOutputBytes?: number | undefined;
  /** The same, under the name that `node:zlib` gives it. Of the two, the lower holds. */
  maxOutputLength?: number | undefined;
}

export const ONE_CALL_MAX_OUTPUT_BYTES = 2 ** 31;

export function checkOptions(options: object): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`options must be an object, got ${typeName(options)}`);
  }
}

export function checkLevel(level: number, lowest: number, highest: number): number {
  if (typeof level !== "number") throw new TypeError(`level must be a number, got ${typeName(level)}`);
  if (!Number.isInteger(level) || level < lowest || level > highest) {
    throw new RangeError(`level must be a whole number from ${lowest} to ${highest}, got ${level}`);
  }
  return level;
}

/** Checks a size or position. */
export function byteCount(name: string, value: number): number {
  if (typeof value !== "number") throw new TypeError(`${name} must be a number, got ${typeName(value)}`);
  if (!(value >= 0) || Math.floor(value) !== value)
    throw new RangeError(`${name} must be a whole number of bytes, got ${value}`);
  return value;
}

export function outputLimit({ maxOutputBytes, maxOutputLength }: OutputLimitOptions, defaultBytes: number): number {
  const limit = maxOutputBytes === undefined ? undefined : byteCount("maxOutputBytes", maxOutputBytes);
  if (maxOutputLength === undefined || maxOutputLength === null) return limit ?? defaultBytes;
  return Math.min(byteCount("maxOutputLength", maxOutputLength), limit ?? maxOutputLength);
}

export function checkOutputLimit(size: number, limit: number): void {
  if (size > limit)
    throw new HuffpackError("OUTPUT_TOO_LARGE", `the data decodes to more than the limit of ${limit} bytes`);
}

export function checkFlag(name: string, value: boolean): boolean {
  if (typeof value !== "boolean") throw new TypeError(`${name} must be a boolean, got ${typeName(value)}`);
  return value;
}
