// Writes DEFLATE blocks. block-header.ts describes their headers.

import type { BitWriter } from "../../huffman/bit-writer.js";
import { assignCodes } from "../../huffman/canonical-codes.js";
import { BOOK_LENGTH_SHIFT, CODE_EXTRA_BITS_SHIFT, CODE_SHIFT } from "../../huffman/entries.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import type { DeflateKernels } from "../backend/deflate-kernels.js";
import { distanceRange, lengthRange } from "../backend/ranges.js";
import { ALL_SYMBOLS, END_OF_BLOCK, FIRST_LENGTH_SYMBOL, LITERAL_SYMBOLS } from "../constants.js";
import {
  BLOCK_START_BITS,
  BLOCK_TYPE_SHIFT,
  DYNAMIC_BLOCK,
  FIXED_BLOCK,
  type HeaderPlan,
  MAX_STORED_BYTES,
  STORED_BLOCK,
  writeFixedLengths,
  writeHeader,
} from "./block-header.js";

/** For each symbol of both alphabets, how many extra bits follow its code. */
export const EXTRA_BITS: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: ALL_SYMBOLS }, (_, symbol) => {
  if (symbol >= LITERAL_SYMBOLS) return distanceRange(symbol - LITERAL_SYMBOLS)[1];
  return symbol > END_OF_BLOCK ? lengthRange(symbol)[1] : 0;
});

export const FIXED_LENGTHS: Uint8Array = /* @__PURE__ */ writeFixedLengths(/* @__PURE__ */ new Uint8Array(ALL_SYMBOLS));
/** Assigning them takes a microsecond, which would show in a stream of short messages. */
let fixedCodes: Int32Array | undefined;

/** Gives the symbols of both alphabets the entries that `writeTokens` takes. Lengths from `literalCount` on are 0. */
function assignBothCodes(lengths: Uint8Array, literalCount: number, codes: Int32Array): Int32Array {
  assignCodes(lengths, 0, literalCount, codes);
  assignCodes(lengths, LITERAL_SYMBOLS, ALL_SYMBOLS, codes);
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < ALL_SYMBOLS; symbol++)
    codes[symbol] |= EXTRA_BITS[symbol] << CODE_EXTRA_BITS_SHIFT;
  return codes;
}

/** The most bits that `size` bytes take as stored blocks: for each, three bits, padding, and the size twice. */
export function storedBits(size: number): number {
  return 8 * size + Math.max(1, Math.ceil(size / MAX_STORED_BYTES)) * (BLOCK_START_BITS + 7 + 32);
}

/** Stores the workspace's bytes from `start` up to `end`. With none, this is the marker of a sync flush. */
export function writeStoredBlocks(writer: BitWriter, start: number, end: number, isLast: boolean): void {
  let at = start;
  do {
    const size = Math.min(end - at, MAX_STORED_BYTES);
    writer.put(Number(isLast && at + size === end) | (STORED_BLOCK << BLOCK_TYPE_SHIFT), BLOCK_START_BITS);
    writer.align();
    writer.put(size, 16);
    writer.put(size ^ MAX_STORED_BYTES, 16);
    writer.copy(at, at + size);
    at += size;
  } while (at < end);
}

/** A stretch of the workspace's source. Without tokens, all its bytes are literals. */
export interface Stretch {
  readonly start: number;
  end: number;
  readonly tokensStart: number;
  tokensEnd: number;
}

/** A block's codes: the fixed ones, or dynamic ones with their header. */
export interface BlockCodes {
  readonly lengths: Uint8Array;
  readonly header: HeaderPlan | undefined;
  /** What the block's symbols take under them. */
  readonly bits: number;
}

export function writeCodedBlock(
  kernels: DeflateKernels,
  writer: BitWriter,
  block: Stretch,
  { lengths, header, bits }: BlockCodes,
  isLast: boolean,
): void {
  const { codes, codeBook } = kernels.workspace;
  writer.put(
    Number(isLast) | ((header === undefined ? FIXED_BLOCK : DYNAMIC_BLOCK) << BLOCK_TYPE_SHIFT),
    BLOCK_START_BITS,
  );
  if (header !== undefined) {
    writeHeader(writer, header);
    assignBothCodes(lengths, header.literalCount, codes);
  } else {
    fixedCodes ??= assignBothCodes(lengths, LITERAL_SYMBOLS, new Int32Array(ALL_SYMBOLS));
    codes.set(fixedCodes);
  }
  const endCode = codes[END_OF_BLOCK] >>> CODE_SHIFT;

  if (block.tokensEnd > block.tokensStart) {
    writer.bit = kernels.writeTokens(block.tokensStart, block.tokensEnd, writer.bit);
  } else {
    let codeCount = 0;
    for (let byte = 0; byte < BYTE_VALUES; byte++) {
      if (lengths[byte] !== 0)
        codeBook[codeCount++] = (codes[byte] & (-1 << CODE_SHIFT)) | (lengths[byte] << BOOK_LENGTH_SHIFT) | byte;
    }
    kernels.buildPackTable(codeCount, block.end - block.start, bits);
    writer.bit = kernels.packStream(block.start, block.end - block.start, writer.bit);
  }
  writer.put(endCode, lengths[END_OF_BLOCK]);
}
