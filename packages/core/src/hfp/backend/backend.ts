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
  /**
   * Tells which checksum will be asked for next, or with address 0 that none will. Other kernels may then work on it: on the
   * `readyBytes` that are there already, and on any that they decode. Every block must start with this call.
   */
  expectChecksum?(at: number, readyBytes: number, seed: number): void;
  /** Builds the decode table from the complete code in CODE_BOOK. The expected sizes only bear on its speed. */
  buildDecodeTable(codeCount: number, expectedBytes: number, expectedBits: number): void;
  /**
   * Decodes the streams in the first 1 or 4 stream records, each until its output is full or its bits are used up,
   * and updates the records. Writes stay inside each output. A damaged stream may be read past its end.
   */
  decodeStreams(streamCount: number): void;
  /**
   * Decodes `size` bytes under the workspace's wavelet tree, and may write 31 more. Returns where their bits end, or -1 if
   * that is beyond `end` or their padding is not zero.
   */
  decodeWavelet(start: number, end: number, output: number, size: number): number;
  /** Undoes `splitPlanes`, and the differences of a planes block too. It may write up to 127 bytes too many. */
  joinPlanes(planes: number, pitch: number, count: number, width: number, transform: number, output: number): void;
  /** Undoes `transformElements`. */
  restoreElements(lowest: number, step: number, width: number, count: number, order: number, rotation: number): void;
  /** Undoes `subtractPlanes`. */
  addPlanes(lowest: number, base: number, step: number, width: number, count: number): void;
  /**
   * Runs the batch of sequences in the workspace, then copies the literals left over. Returns where the output
   * ends, or -1 if a match starts before `historyStart`, the output passes `outputEnd`, or the batch's parts disagree.
   */
  copyMatches(offsetBits: number, historyStart: number, output: number, outputEnd: number): number;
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
  /** Writes the bytes under the workspace's wavelet tree, and returns where their bits end. */
  encodeWavelet(at: number, size: number, output: number): number;
  /**
   * Writes the first bytes of all elements, then `pitch` further on their second bytes, and so on. An element has 2, 3, 4
   * or 8 bytes. The transform is none or, but for 3 bytes, the rotation.
   */
  splitPlanes(at: number, count: number, width: number, transform: number, planes: number, pitch: number): void;
  /**
   * Does steps 2 to 4 of format/arrays.ts, in place, to numbers in planes. `lowest` is the plane of their lowest bytes,
   * and `step`, which may be negative, leads to the next.
   */
  transformElements(lowest: number, step: number, width: number, count: number, order: number, rotation: number): void;
  /** Subtracts the numbers whose lowest plane is `base` from such numbers. */
  subtractPlanes(lowest: number, base: number, step: number, width: number, count: number): void;
  /**
   * Sums the bit lengths of the differences between bytes and those `lag` before them. `size` is a multiple of 16, up to
   * 8 KiB. It also leaves a sum for each position modulo 8 in the scratch.
   */
  measureRoughness(at: number, size: number, lag: number): number;
  /**
   * Searches from `start` on, as the scratch's `search` has been set up, and adds sequences to the
   * batch. One of no sequences is started anew. It stops with a match once the batch has `sequenceLimit` sequences, or
   * else adds the literals up to `end`. Returns how far it came.
   */
  findMatches(start: number, end: number, sequenceLimit: number): number;
}

export type HfpKernels = DecodeKernels & EncodeKernels;
