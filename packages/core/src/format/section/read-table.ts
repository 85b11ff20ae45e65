import { MAX_CODE_BITS } from "../../backend/constants.js";
import { corrupt } from "../../errors.js";
import type { ByteReader } from "../byte-reader.js";
import { INITIAL_CODE_LENGTH } from "./write-table.js";

const CODE_SPACE = 1 << MAX_CODE_BITS;

function trailingZeros(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** Reads what `writeTable` wrote into `lengths`. The table ends where its code is complete. */
export function readTable(reader: ByteReader, lengths: Uint8Array): void {
  const { bytes, end } = reader;
  let at = reader.at;
  let pending = 0;
  let pendingBits = 0;
  let length = INITIAL_CODE_LENGTH;
  let freeSpace = CODE_SPACE;
  lengths.fill(0);

  for (let symbol = 0; freeSpace > 0; ) {
    if (symbol > 255) throw corrupt("a code table is under-subscribed");
    // A step takes at most 12 bits and a skip 18. Bit 20 keeps zeros from being counted past those read.
    for (; pendingBits <= 20; pendingBits += 8, at++) pending |= (at < end ? bytes[at] : 0) << pendingBits;
    const step = trailingZeros(pending | (1 << 20));
    const sign = (pending >> (step + 1)) & 1;
    let usedBits = step + 2;
    if (step === 0 && sign === 1) {
      const lowBits = trailingZeros((pending >> 2) | (1 << 8));
      symbol += (1 << lowBits) | ((pending >> (lowBits + 3)) & ((1 << lowBits) - 1));
      usedBits += 2 * lowBits + 1;
    } else {
      length += (step ^ -sign) + sign;
      if (length < 1 || length > MAX_CODE_BITS) throw corrupt("a code length is out of range");
      lengths[symbol++] = length;
      freeSpace -= CODE_SPACE >> length;
    }
    pending >>= usedBits;
    pendingBits -= usedBits;
  }
  if (freeSpace < 0) throw corrupt("a code table is over-subscribed");
  reader.take(at - (pendingBits >> 3) - reader.at);
  if ((pending & ((1 << (pendingBits & 7)) - 1)) !== 0) throw corrupt("a code table's padding is not zero");
}
