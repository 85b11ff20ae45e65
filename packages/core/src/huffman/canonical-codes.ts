const nextIndex = /* @__PURE__ */ new Int32Array(17);

/**
 * Writes a code book at `book[bookIndex]`: one word for each coded byte, by length and then by value, holding
 * `code << 16 | length << 8 | byte`. A code's first bit is its lowest. Returns the number of words.
 */
export function writeCodeBook(lengths: Uint8Array, book: Int32Array, bookIndex: number): number {
  for (let length = 0; length < nextIndex.length; length++) nextIndex[length] = 0;
  for (let symbol = 0; symbol < 256; symbol++) {
    if (lengths[symbol] !== 0) nextIndex[lengths[symbol]]++;
  }
  let end = bookIndex;
  for (let length = 1; length < nextIndex.length; length++) {
    const codeCount = nextIndex[length];
    nextIndex[length] = end;
    end += codeCount;
  }
  for (let symbol = 0; symbol < 256; symbol++) {
    const length = lengths[symbol];
    if (length !== 0) book[nextIndex[length]++] = (length << 8) | symbol;
  }

  // Canonical codes count upwards. Bit-reversed, adding one sets the highest clear bit and clears those above it.
  for (let index = bookIndex, code = 0; index < end; index++) {
    const entry = book[index];
    book[index] = (code << 16) | entry;
    const highestClear = 1 << (31 - Math.clz32(~code & ((1 << (entry >> 8)) - 1)));
    code = (code & (highestClear - 1)) | highestClear;
  }
  return end - bookIndex;
}
