import type { Backend } from "../backend/backend.js";
import { HuffpackError } from "../errors.js";
import type { Layout } from "../format/planes/layouts.js";
import { typeName } from "./input.js";

export interface BackendOption {
  /** The kernels to run on. Every backend gives the same bytes. */
  backend?: Backend | undefined;
}

export interface IntoOption<Storage extends ArrayBufferLike = ArrayBuffer> {
  /** Write into this typed array, and return the filled part of it as bytes. The rest is left untouched. */
  into?: ArrayBufferView<Storage> | undefined;
}

export interface EncoderOptions extends BackendOption {
  /** 1, the default, is Huffman coding alone. 2 to 9 first replace repeats, searching harder as they rise. */
  level?: number | undefined;
  /** Default `"auto"`. */
  layout?: Layout | undefined;
  /** Whether each block carries an XXH32 of its bytes. Default `true`. */
  checksum?: boolean | undefined;
}

export interface DecoderOptions extends BackendOption {
  /** Refuse data that decodes to more. Default 2 GiB for the one-call forms, and no limit for streams. */
  maxOutputBytes?: number | undefined;
  /** The same, under the name that `node:zlib` gives it. Of the two, the lower holds. */
  maxOutputLength?: number | undefined;
}

export interface CompressOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends EncoderOptions,
    IntoOption<Storage> {}

export interface DecompressOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends DecoderOptions,
    IntoOption<Storage> {}

export const ONE_CALL_MAX_OUTPUT_BYTES = 2 ** 31;

/** Checks that `options` is an object, and gives the backend that it names, if any. */
export function chosenBackend(options: BackendOption): Backend | undefined {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`options must be an object, got ${typeName(options)}`);
  const { backend } = options;
  if (backend !== undefined && backend?.workspace === undefined) {
    throw new TypeError(`backend must come from jsBackend() or wasmBackend(), got ${typeName(backend)}`);
  }
  return backend;
}

/** Checks a size or position. */
export function byteCount(name: string, value: number): number {
  if (typeof value !== "number") throw new TypeError(`${name} must be a number, got ${typeName(value)}`);
  if (!(value >= 0) || Math.floor(value) !== value)
    throw new RangeError(`${name} must be a whole number of bytes, got ${value}`);
  return value;
}

export function outputLimit({ maxOutputBytes, maxOutputLength }: DecoderOptions, defaultBytes: number): number {
  const limit = maxOutputBytes === undefined ? undefined : byteCount("maxOutputBytes", maxOutputBytes);
  if (maxOutputLength === undefined || maxOutputLength === null) return limit ?? defaultBytes;
  return Math.min(byteCount("maxOutputLength", maxOutputLength), limit ?? maxOutputLength);
}

export function checkOutputLimit(size: number, limit: number): void {
  if (size > limit)
    throw new HuffpackError("OUTPUT_TOO_LARGE", `the data decodes to more than the limit of ${limit} bytes`);
}
