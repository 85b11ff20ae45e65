/** The hot loops that Huffman-code bytes, for any format. Addresses are offsets into the workspace. */
export interface ByteKernels {
  /** Fills a histogram, of a word for each byte value, with their counts. */
  countBytes(at: number, size: number, histogram: number): void;
  /** Builds the pack table from the code in CODE_BOOK, for `expectedBytes` that will take `expectedBits`. */
  buildPackTable(codeCount: number, expectedBytes: number, expectedBits: number): void;
  /**
   * Writes the code of each byte from a bit position, and returns the position after the last. The rest of the byte at
   * the first must be zero, and so it is at the second.
   */
  packStream(at: number, size: number, bit: number): number;
}
