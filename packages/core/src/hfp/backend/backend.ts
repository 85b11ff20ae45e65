import type { Scratch, Workspace } from "./workspace.js";

/**
 * The hot loops that decoding needs. Addresses are offsets into the workspace. No kernel trusts the data, and no
 * result depends on what an earlier public call left behind.
 */
export interface DecodeKernels {
  readonly workspace: Workspace;
  /** XXH32, as an int32. */
  checksum(at: number, size: number, seed: number): number;
  /** Builds the decode table from the complete code in CODE_BOOK. The expected sizes only bear on its speed. */
  buildDecodeTable(codeCount: number, expectedBytes: number, expectedBits: number): void;
  /**
   * Decodes the streams in the first 1 or 4 stream records, each until its output is full or its bits are used up,
   * and updates the records. Writes stay inside each output. A damaged stream may be read past its end.
   */
  decodeStreams(streamCount: number): void;
  /** Undoes `splitPlanes`. */
  joinPlanes(planes: number, elementCount: number, width: number, transform: number, output: number): void;
  /**
   * Runs the batch of sequences in the workspace, then copies the literals left over. Returns where the output
   * ends, or -1 if a match starts before PLAIN, the output passes `outputEnd`, or the batch's parts disagree.
   */
  copyMatches(offsetBits: number, output: number, outputEnd: number): number;
}

/** The hot loops that only encoding needs. */
export interface EncodeKernels {
  readonly scratch: Scratch;
  /** Fills a histogram with the count of each byte value. */
  countBytes(at: number, size: number, histogram: number): void;
  addHistograms(first: number, second: number, sum: number): void;
  /**
   * Estimates the coded size in bits of at most 256 KiB: their entropy, but one bit a byte at least, plus
   * `bitsPerValue` for each value that occurs. Integer arithmetic, so that all backends agree exactly.
   */
  estimateBits(histogram: number, total: number, bitsPerValue: number): number;
  /** Builds the pack table from the code in CODE_BOOK, for `expectedBytes` that will take `expectedBits`. */
  buildPackTable(codeCount: number, expectedBytes: number, expectedBits: number): void;
  /** Writes the code of each byte. Returns the bit position after the last; the rest of that byte is zero. */
  packStream(at: number, size: number, output: number): number;
  /** Transforms little-endian elements of `width` bytes, and writes all their first bytes, then all second, ... */
  splitPlanes(at: number, elementCount: number, width: number, transform: number, planes: number): void;
  /**
   * Searches the block in PLAIN from `start` on, as `startSearch` has set up, and writes one batch of sequences. A full
   * batch ends with its last match, and any other at `end`. Returns where it ends.
   */
  findMatches(start: number, end: number): number;
}

/**
 * A set of kernels, from `jsBackend()` or `wasmBackend()`. All backends give identical bytes. Only `name` is for
 * programs to use: the other members are how core drives a backend, and they change with core.
 */
export interface Backend extends DecodeKernels, EncodeKernels {
  readonly name: "js" | "wasm";
}
