/**
 * Other data follows compressed data that was whole, and all of whose output has been written and verified. The input
 * is left at the first byte from `offset` on that is not zero.
 */
export class TrailingData extends Error {
  /** Where the compressed data ends. */
  readonly offset: number;

  constructor(offset: number) {
    super(`other data follows the compressed data, from offset ${offset}`);
    this.offset = offset;
  }
}
