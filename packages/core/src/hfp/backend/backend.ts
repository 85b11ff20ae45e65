import type { ByteKernels } from "../../huffman/byte-kernels.js";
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
export interface EncodeKernels extends ByteKernels {
  readonly scratch: Scratch;
  addHistograms(first: number, second: number, sum: number): void;
  /**
   * Estimates the coded size in bits of at most 256 KiB: their entropy, but one bit a byte at least, plus
   * `bitsPerValue` for each value that occurs. Integer arithmetic, so that all backends agree exactly.
   */
  estimateBits(histogram: number, total: number, bitsPerValue: number): number;
  /** Transforms little-endian elements of `width` bytes, and writes all their first bytes, then all second, ... */
  splitPlanes(at: number, elementCount: number, width: number, transform: number, planes: number): void;
  /**
   * Searches the block in PLAIN from `start` on, as the scratch's `search` has been set up, and adds sequences to the
   * batch. One of no sequences is started anew. It stops with a match once the batch has `sequenceLimit` sequences, or
   * else adds the literals up to `end`. Returns how far it came.
   */
  findMatches(start: number, end: number, sequenceLimit: number): number;
}

/**
 * A set of kernels, from `jsBackend()` or `wasmBackend()`. All backends give identical bytes. Only `name` is for
 * programs to use: the other members are how core drives a backend, and they change with core.
 */
export interface Backend extends DecodeKernels, EncodeKernels {
  readonly name: "js" | "wasm";
}
