// A code table gives the length of each byte value's code, from which the codes follow. Neighbouring values tend to
// have similar lengths, so each is written as a step from the one before. In the order in which the bits are read:
//
//   1 0          the same length          0 1 0   one longer        0 0 1 1   two shorter
//   1 1 gamma    skip that many values, which have no code (the step "minus zero")
//
// The table has no size: it ends where its code is complete.
import { corrupt } from "../../errors.js";
import { writeCodeBook } from "../../huffman/canonical-codes.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { MAX_CODE_BITS, MAX_WAVELET_CODE_BITS } from "../constants.js";
import type { ByteReader } from "./fields.js";

/** The length that the first code's length is told against. */
const INITIAL_CODE_LENGTH = 6;

/** For codes of up to 11 bits: 256 steps of at most 12 bits each. */
export const MAX_TABLE_BYTES = 384;

/** Writes the lengths of a complete code, and returns where they end. */
export function writeTable(lengths: Uint8Array, bytes: Uint8Array, start: number): number {
  let at = start;
  let pending = 0;
  let pendingBits = 0;
  let previous = INITIAL_CODE_LENGTH;
  let skipped = 0;
  for (let symbol = 0; symbol < 256; symbol++) {
    const length = lengths[symbol];
    if (length === 0) {
      skipped++;
      continue;
    }
    if (skipped > 0) {
      // After minus zero comes the run as an Elias gamma code: n zeros, a one, and the n bits below its top bit.
      const lowBits = 31 - Math.clz32(skipped);
      const gamma = (((skipped - (1 << lowBits)) << 1) | 1) << lowBits;
      pending |= (0b11 | (gamma << 2)) << pendingBits;
      pendingBits += 3 + 2 * lowBits;
      for (; pendingBits >= 8; pendingBits -= 8, pending >>= 8) bytes[at++] = pending;
      skipped = 0;
    }
    const step = length - previous;
    pendingBits += Math.abs(step);
    pending |= (1 | ((step >>> 31) << 1)) << pendingBits;
    pendingBits += 2;
    // At most 24 bits are pending. Storing three bytes whether or not they are full saves a branch.
    bytes[at] = pending;
    bytes[at + 1] = pending >> 8;
    bytes[at + 2] = pending >> 16;
    at += pendingBits >> 3;
    pending >>= pendingBits & 24;
    pendingBits &= 7;
    previous = length;
  }
  if (pendingBits > 0) bytes[at++] = pending;
  return at;
}

const CODE_SPACE = 1 << MAX_WAVELET_CODE_BITS;

function trailingZeros(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** Reads what `writeTable` wrote into `lengths`. */
export function readTable(reader: ByteReader, lengths: Uint8Array, maxBits = MAX_CODE_BITS): void {
  const { bytes, end } = reader;
  let at = reader.at;
  let pending = 0;
  let pendingBits = 0;
  let length = INITIAL_CODE_LENGTH;
  let freeSpace = CODE_SPACE;
  lengths.fill(0);

  for (let symbol = 0; freeSpace > 0; ) {
    if (symbol > 255) throw corrupt("a code table is under-subscribed");
    // A step takes at most 17 bits and a skip 18. Bit 20 keeps zeros from being counted past those read.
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
      if (length < 1 || length > maxBits) throw corrupt("a code length is out of range");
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

/** Makes the code with these lengths the one that `packStream` uses. */
export function loadPackCode(
  backend: HfpKernels,
  lengths: Uint8Array,
  expectedBytes: number,
  expectedBits: number,
): void {
  const { workspace } = backend;
  workspace.packTableSource = undefined;
  backend.buildPackTable(writeCodeBook(lengths, workspace.codeBook), expectedBytes, expectedBits);
}

/** Makes the code with these lengths the one that `decodeStreams` uses. */
export function loadDecodeCode(
  kernels: DecodeKernels,
  lengths: Uint8Array,
  expectedBytes: number,
  expectedBits: number,
): void {
  const { workspace } = kernels;
  workspace.decodeTableSource = undefined;
  kernels.buildDecodeTable(writeCodeBook(lengths, workspace.codeBook), expectedBytes, expectedBits);
}
