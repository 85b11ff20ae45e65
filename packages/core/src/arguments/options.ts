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

export function checkWhole(name: string, value: number, lowest: number, highest: number): number {
  if (typeof value !== "number") throw new TypeError(`${name} must be a number, got ${typeName(value)}`);
  if (!Number.isInteger(value) || value < lowest || value > highest) {
    throw new RangeError(`${name} must be a whole number from ${lowest} to ${highest}, got ${value}`);
  }
  return value;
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

/** Throws for an option of another library that would change the result. `ours` says what to use in place of each. */
export function refuseOptions(options: object, ours: Readonly<Record<string, string>>): void {
  for (const name in ours) {
    if ((options as Record<string, unknown>)[name])
      throw new TypeError(`there is no option ${name}; use ${ours[name]}`);
  }
}

/** Other libraries take a callback after the input or the options. A program that gave one would wait for ever. */
export function refuseCallback(options: unknown, next: unknown): void {
  if (typeof options === "function" || typeof next === "function")
    throw new TypeError("there is no callback; use what the call returns, or await a pool");
}
