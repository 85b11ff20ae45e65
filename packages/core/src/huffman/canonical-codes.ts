// A canonical code follows from its lengths alone: shorter codes come first, codes of one length are in the order of
// their symbols, and each is one more than the one before. Every code here has its first bit lowest.
// entries.ts draws the words that hold them.

import { BOOK_LENGTH_SHIFT, CODE_SHIFT } from "./entries.js";
import { MAX_SYMBOLS } from "./sort-symbols.js";

const MAX_LENGTH = 16;

/** The code after one of `length` bits. Adding one to reversed bits flips the highest clear bit and all above it. */
export function nextCode(code: number, length: number): number {
  const allOnes = (1 << length) - 1;
  return code ^ (allOnes & (-1 << (31 - Math.clz32(code ^ allOnes))));
}

const lengthCounts = /* @__PURE__ */ new Int32Array(MAX_LENGTH + 1);
const nextCodes = /* @__PURE__ */ new Int32Array(MAX_LENGTH + 1);

function reverseBits(code: number, length: number): number {
  let bits = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
  bits = ((bits & 0x3333) << 2) | ((bits >> 2) & 0x3333);
  bits = ((bits & 0x0f0f) << 4) | ((bits >> 4) & 0x0f0f);
  return (((bits & 0xff) << 8) | (bits >> 8)) >> (MAX_LENGTH - length);
}

/** The symbols that `assignCodes` has found a length for. */
const codedSymbols = /* @__PURE__ */ new Uint16Array(MAX_SYMBOLS);

/**
 * Gives each symbol from `start` up to `end` that has a length its code entry, without extra bits, and says whether the
 * lengths make a complete code. The other entries are left as they were.
 */
export function assignCodes(lengths: Uint8Array, start: number, end: number, entries: Int32Array): boolean {
  let codedCount = 0;
  for (let symbol = start; symbol < end; symbol++) {
    codedSymbols[codedCount] = symbol;
    codedCount += -lengths[symbol] >>> 31;
  }
  for (let index = 0; index < codedCount; index++) lengthCounts[lengths[codedSymbols[index]]]++;
  let code = 0;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    nextCodes[length] = 2 * code;
    code = 2 * code + lengthCounts[length];
    lengthCounts[length] = 0;
  }
  for (let index = 0; index < codedCount; index++) {
    const length = lengths[codedSymbols[index]];
    entries[codedSymbols[index]] = (reverseBits(nextCodes[length]++, length) << CODE_SHIFT) | length;
  }
  return code === 1 << MAX_LENGTH;
}

/** A row of 256 for each code length, which starts at that length's field in a book, and how much of each is in use. */
const symbolsByLength = /* @__PURE__ */ new Uint8Array(256 * (MAX_LENGTH + 1));
const rowSizes = /* @__PURE__ */ new Int32Array(MAX_LENGTH + 1);

/** Writes a code book: one word for each coded byte, by length and then by value. Returns the number of words. */
export function writeCodeBook(lengths: Uint8Array, book: Int32Array): number {
  for (let symbol = 0; symbol < 256; symbol++) {
    const length = lengths[symbol];
    if (length !== 0) symbolsByLength[(length << BOOK_LENGTH_SHIFT) | rowSizes[length]++] = symbol;
  }

  let index = 0;
  let code = 0;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    const row = length << BOOK_LENGTH_SHIFT;
    for (let at = row, end = row + rowSizes[length]; at < end; at++) {
      book[index++] = (code << CODE_SHIFT) | row | symbolsByLength[at];
      code = nextCode(code, length);
    }
    rowSizes[length] = 0;
  }
  return index;
}
