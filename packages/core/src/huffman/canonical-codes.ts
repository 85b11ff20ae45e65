const MAX_LENGTH = 16;

/** A row of 256 for each code length, and how much of each row is in use. */
const symbolsByLength = /* @__PURE__ */ new Uint8Array(256 * (MAX_LENGTH + 1));
const rowSizes = /* @__PURE__ */ new Int32Array(MAX_LENGTH + 1);

/**
 * Writes a code book: one word for each coded byte, by length and then by value, holding
 * `code << 16 | length << 8 | byte`. A code's first bit is its lowest. Returns the number of words.
 */
export function writeCodeBook(lengths: Uint8Array, book: Int32Array): number {
  for (let symbol = 0; symbol < 256; symbol++) {
    const length = lengths[symbol];
    if (length !== 0) symbolsByLength[(length << 8) | rowSizes[length]++] = symbol;
  }

  let index = 0;
  let code = 0;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    const allOnes = (1 << length) - 1;
    const row = length << 8;
    for (let at = row, end = row + rowSizes[length]; at < end; at++) {
      book[index++] = (code << 16) | row | symbolsByLength[at];
      // Canonical codes count upwards. Bit-reversed, adding one flips the highest clear bit and all above it.
      code ^= allOnes & (-1 << (31 - Math.clz32(code ^ allOnes)));
    }
    rowSizes[length] = 0;
  }
  return index;
}
