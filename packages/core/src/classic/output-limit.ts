import { outputLimit as limitOrDefault, ONE_CALL_MAX_OUTPUT_BYTES } from "../arguments/options.js";
import { HuffpackError } from "../errors.js";

export interface ClassicDecodeOptions {
  /** Refuse to produce more than this many bytes. Default 2 GiB; `Infinity` lifts the limit. */
  maxOutputBytes?: number;
  /** The same, under the name that `node:zlib` gives it. Of the two, the lower holds. */
  maxOutputLength?: number;
}

export function outputLimit(options: ClassicDecodeOptions): number {
  if (typeof options !== "object" || options === null) throw new TypeError("options must be an object");
  return limitOrDefault(options, ONE_CALL_MAX_OUTPUT_BYTES);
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
