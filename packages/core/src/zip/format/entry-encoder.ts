import { checksumOfBytes } from "../../gzip/backend/checksums.js";
import type { DeflateKernels } from "../../gzip/backend/deflate-kernels.js";
import { SLICE_BYTES } from "../../gzip/backend/deflate-map.js";
import { WINDOW_BYTES } from "../../gzip/constants.js";
import { deflateSlice, sumSlice } from "../../gzip/encoder/deflation.js";
import type { SliceSettings } from "../../gzip/encoder/settings.js";
import { DEFLATE_VERSION } from "./archive-writer.js";
import { DEFLATED, type Header } from "./records.js";

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Deflates one entry a slice at a time, to the bytes of `deflateRaw`, and keeps its sizes and CRC-32. */
export class EntryEncoder {
  crc = 0;
  size = 0;
  compressedSize = 0;
  readonly #settings: SliceSettings;
  #history: Uint8Array = NO_BYTES;

  constructor(kernels: DeflateKernels, level: number) {
    // The format only decides on the checksum here, and zip's is gzip's.
    this.#settings = {
      kernels,
      format: "gzip",
      level,
      matches: "any",
      hasFixedCodes: false,
      windowBytes: WINDOW_BYTES,
    };
  }

  /** Every slice is full but the last, which may be empty. The piece holds only until any other call of the library. */
  encode(slice: Uint8Array): Uint8Array {
    const { bytes, deflated } = this.#settings.kernels.workspace;
    const isLast = slice.length < SLICE_BYTES;
    const end = deflateSlice(this.#settings, this.#history, slice, isLast, deflated.at);
    this.crc = sumSlice(this.#settings, this.#history, slice.length, this.crc) >>> 0;
    this.size += slice.length;
    this.compressedSize += end - deflated.at;
    if (!isLast) this.#history = new Uint8Array(slice.subarray(-WINDOW_BYTES));
    return bytes.subarray(deflated.at, end);
  }
}

export function markDeflated(header: Header): void {
  header.method = DEFLATED;
  header.versionNeeded = DEFLATE_VERSION;
}

/** Completes the header of an entry that was deflated whole. Says whether that paid, or the entry is to be stored. */
export function keepsDeflated(
  header: Header,
  { crc, size, compressedSize }: Pick<Header, "crc" | "size" | "compressedSize">,
): boolean {
  Object.assign(header, { crc, size, compressedSize: Math.min(size, compressedSize) });
  if (compressedSize < size) markDeflated(header);
  return compressedSize < size;
}

/**
 * Completes the header of an entry whose data is all there, and returns that data as it is to be written. It yields
 * between slices. A result of one piece holds only until any other call of the library.
 */
export function* encodeEntry(
  kernels: DeflateKernels,
  header: Header,
  data: Uint8Array,
  level: number,
): Generator<void, Uint8Array[]> {
  if (level === 0 || data.length === 0) {
    const crc = checksumOfBytes(kernels, "crc32", data, 0) >>> 0;
    keepsDeflated(header, { crc, size: data.length, compressedSize: data.length });
    return [data];
  }
  const encoder = new EntryEncoder(kernels, level);
  const pieces: Uint8Array[] = [];
  const size = data.length;
  for (; encoder.size + SLICE_BYTES <= size; yield) {
    pieces.push(encoder.encode(data.subarray(encoder.size, encoder.size + SLICE_BYTES)).slice());
    if (data.length !== size) throw new TypeError("an entry's buffer was detached or resized during the call");
  }
  pieces.push(encoder.encode(encoder.size === 0 ? data : data.subarray(encoder.size)));
  return keepsDeflated(header, encoder) ? pieces : [data];
}
