// Finite state entropy coding, which Zstandard uses for the fields of sequences and for the weights of a Huffman code.
//
// A Huffman code spends whole bits on a symbol. Here a coder is in one of a table's states, each of which stands for a
// symbol, and a symbol has a share of the states that follows how common it is. After a symbol, a few bits choose the next
// state. The states of a symbol with a large share each lead to only a few others, and so need few bits, or none:
//
//   a share of 3 in 8      its states' ranks   3       4       5
//                          bits to read        2       1       1
//                          next states         4 to 7  0 or 1  2 or 3
//
// An encoder works that out backwards, from the last symbol to the first. So a decoder reads the bits from their end.
import { corrupt } from "../../errors.js";
import type { BitWriter } from "../../huffman/bit-writer.js";

export interface Distribution {
  /** The table has 2 ** accuracy states. With one, its only symbol takes no bits. */
  readonly accuracy: number;
  /** Each symbol's number of states. It may also be `RARE`. */
  readonly shares: readonly number[];
}

export const MIN_ACCURACY = 5;
const ACCURACY_FIELD_BITS = 4;

/** Bytes that are read from `at` on, and that must not be read past `end`. */
export interface Cursor {
  readonly bytes: Uint8Array;
  at: number;
  readonly end: number;
}

/** Moves a cursor on, and gives where it was. */
export function skip(cursor: Cursor, size: number): number {
  const { at } = cursor;
  cursor.at += size;
  if (cursor.at > cursor.end) throw corrupt("a part of a block runs past its end");
  return at;
}

/** Up to 17 bits at a bit position, lowest first. */
export function bitsAt(bytes: Uint8Array, bit: number, count: number): number {
  const at = bit >> 3;
  return ((bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (bit & 7)) & ((1 << count) - 1);
}

/** A stream that is read backwards ends in a set bit and zeros. Gives the position of that bit. */
export function topOfStream(bytes: Uint8Array, start: number, end: number): number {
  if (end <= start || bytes[end - 1] === 0) throw corrupt("a stream of bits lacks its end mark");
  return 8 * end + 23 - Math.clz32(bytes[end - 1]);
}

/** Ends such a stream, and gives the address after it. */
export function endStream(writer: BitWriter): number {
  writer.put(1, 1);
  return writer.align();
}

// A description has each share plus one, in as few bits as the states that are left allow. Where those bits could say more
// than that, the lowest values take one bit less. After a share of 0 comes the number of further ones, in twos of bits.
export function readDistribution(cursor: Cursor, symbolCount: number, maxAccuracy: number): Distribution {
  let bit = 8 * cursor.at;
  function take(count: number): number {
    bit += count;
    return bitsAt(cursor.bytes, bit - count, count);
  }
  const accuracy = take(ACCURACY_FIELD_BITS) + MIN_ACCURACY;
  const shares: number[] = [];
  for (let left = 1 << accuracy; left > 0 && shares.length <= symbolCount; ) {
    const shortBits = 31 - Math.clz32(left + 1);
    const longValues = left + 2 - (1 << shortBits);
    let value = take(shortBits);
    if (value >= (1 << shortBits) - longValues) value += take(1) * longValues;
    shares.push(value - 1);
    left -= Math.abs(value - 1);
    for (let zeros = value === 1 ? 3 : 0; zeros === 3 && shares.length <= symbolCount; ) {
      zeros = take(2);
      for (let count = 0; count < zeros; count++) shares.push(0);
    }
  }
  if (accuracy > maxAccuracy || shares.length > symbolCount) throw corrupt("a table has too many states or symbols");
  skip(cursor, ((bit + 7) >> 3) - cursor.at);
  return { accuracy, shares };
}

export function writeDistribution(writer: BitWriter, { accuracy, shares }: Distribution): void {
  writer.put(accuracy - MIN_ACCURACY, ACCURACY_FIELD_BITS);
  for (let symbol = 0, left = 1 << accuracy; left > 0; ) {
    const shortBits = 31 - Math.clz32(left + 1);
    const shortValues = (2 << shortBits) - left - 2;
    const value = shares[symbol++] + 1;
    writer.put(value >> shortBits ? value + shortValues : value, value < shortValues ? shortBits : shortBits + 1);
    left -= Math.abs(value - 1);
    for (let zeros = value === 1 ? 3 : 0; zeros === 3; symbol += zeros) {
      for (zeros = 0; zeros < 3 && shares[symbol + zeros] === 0; ) zeros++;
      writer.put(zeros, 2);
    }
  }
  writer.align();
}
