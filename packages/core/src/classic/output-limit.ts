import { HuffpackError } from "../errors.js";

export interface ClassicDecodeOptions {
  /** Refuse to produce more than this many bytes. Default 2 GiB; `Infinity` lifts the limit. */
  maxOutputBytes?: number;
}

const DEFAULT_MAX_OUTPUT_BYTES = 2 ** 31;

export function outputLimit(options: ClassicDecodeOptions): number {
  if (typeof options !== "object" || options === null) throw new TypeError("options must be an object");
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
  if (typeof maxOutputBytes !== "number") {
    throw new TypeError(`maxOutputBytes must be a number, got ${typeof maxOutputBytes}`);
  }
  if (maxOutputBytes < 0 || Math.floor(maxOutputBytes) !== maxOutputBytes) {
    throw new RangeError(`maxOutputBytes must be an integer of 0 or more, or Infinity, got ${maxOutputBytes}`);
  }
  return maxOutputBytes;
}

export function overLimit(maxOutputBytes: number): HuffpackError {
  return new HuffpackError("OUTPUT_TOO_LARGE", `the output is larger than the limit of ${maxOutputBytes} bytes`);
}

export function allocateOutput(byteCount: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(byteCount);
  } catch (cause) {
    throw new HuffpackError("OUTPUT_TOO_LARGE", `cannot allocate ${byteCount} bytes for the output`, { cause });
  }
}
