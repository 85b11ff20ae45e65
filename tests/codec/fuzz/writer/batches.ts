import { BitWriter } from "./bit-writer.js";
import { type Bytes, littleEndian, type Piece } from "./pieces.js";
import { storedList } from "./sections.js";

export interface Sequence {
  literalLength: number;
  matchLength: number;
  distance: number | "last" | "older";
  /** Writes extra lengths in four bytes even where one would do. */
  hasLongExtras?: boolean;
}

export interface Batch {
  literals: Bytes;
  tokens: Bytes;
  extraLengths: Bytes;
  offsetCodes: Bytes;
  offsetBits: Bytes;
}

export function batchOf(literals: Bytes, sequences: Sequence[]): Batch {
  const tokens = [];
  const extraLengths = [];
  const offsetCodes = [];
  const offsetBits = new BitWriter();
  for (const { literalLength, matchLength, distance, hasLongExtras } of sequences) {
    tokens.push(Math.min(literalLength, 7) + 8 * Math.min(matchLength - 3, 31));
    for (const extra of [literalLength - 7, matchLength - 34]) {
      if (extra >= 0)
        extraLengths.push(...(extra >= 255 || hasLongExtras ? [255, ...littleEndian(extra, 3)] : [extra]));
    }
    if (typeof distance === "number") {
      const high = (distance + 7) >> 3;
      const n = 31 - Math.clz32(high);
      offsetCodes.push(8 * (n + 1) + ((distance + 7) & 7));
      offsetBits.number(high, n);
    } else offsetCodes.push(distance === "last" ? 0 : 1);
  }
  return { literals, tokens, extraLengths, offsetCodes, offsetBits: offsetBits.bytes };
}

export function writeBatch(batch: Batch, writeList = storedList): Piece[] {
  const { literals, tokens, extraLengths, offsetCodes, offsetBits } = batch;
  const sizes = [tokens.length, literals.length, extraLengths.length, offsetBits.length];
  return [...sizes, ...[literals, tokens, extraLengths, offsetCodes].flatMap((list) => writeList(list)), offsetBits];
}
