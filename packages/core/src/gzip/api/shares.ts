// Deflating one stream on several threads. Each thread codes a slice at a time, and the one that holds the output
// puts a header before them, combines their checksums, and ends with a trailer.
import { SLICE_BYTES } from "../backend/deflate-map.js";
import { WINDOW_BYTES } from "../constants.js";
import { deflateSlice, sumSlice } from "../encoder/deflation.js";
import { trailer } from "../format/wrappers.js";
import { type DeflaterOptions, sliceSettings, startStream } from "./deflate-options.js";

export const DEFLATE_SLICE_BYTES = SLICE_BYTES;
export const DEFLATE_WINDOW_BYTES = WINDOW_BYTES;

export interface DeflatedShare {
  /** How many bytes of `into` were filled. */
  readonly size: number;
  /** The CRC-32 of the share's input. */
  readonly crc: number;
}

/**
 * Codes one slice, given the up to 32 KiB before it. Every slice is full but the last, which may be empty.
 * `deflateBound` sizes `into`.
 */
export function gzipShare(
  history: Uint8Array,
  slice: Uint8Array,
  into: Uint8Array,
  options: DeflaterOptions,
): DeflatedShare {
  const settings = sliceSettings("gzip", options);
  const { bytes, deflated } = settings.kernels.workspace;
  const window = history.subarray(-settings.windowBytes);
  const end = deflateSlice(settings, window, slice, slice.length < SLICE_BYTES, deflated.at);
  into.set(bytes.subarray(deflated.at, end));
  return { size: end - deflated.at, crc: sumSlice(settings, window, slice.length, 0) };
}

/** The bytes before the first share. */
export function gzipStart(options: DeflaterOptions): Uint8Array {
  return Uint8Array.from(startStream(sliceSettings("gzip", options), options)[0].header);
}

/** The bytes after the last share, from the CRC-32 and the size of all the input. `crc32OfBoth` gives the first. */
export function gzipEnd(crc: number, size: number): Uint8Array {
  return Uint8Array.from(trailer("gzip", crc, size));
}
