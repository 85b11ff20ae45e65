// The Huffman code of a block's literals. It is described by weights: 1 for the longest codes, one more for each bit that
// a code is shorter, and 0 for a byte that has none. The last weight is left out, since it is what completes the code.
// Few weights may be written as four bits each. Otherwise two states of one table take turns to code them.
//
// Codes are given out from the longest to the shortest, and by value among those of one length.
import { corrupt } from "../../errors.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import { bitsAfter, layOutStates, stateRanks, stateSymbols } from "../backend/states.js";
import { MAX_LITERAL_CODE_BITS } from "../constants.js";
import { bitsAt, type Cursor, readDistribution, skip, topOfStream } from "./fse.js";

export const WEIGHT_SYMBOLS = MAX_LITERAL_CODE_BITS + 1;
export const MAX_WEIGHT_ACCURACY = 6;
/** The first byte is the size of coded weights, or this much more than the number of plain ones. */
export const MAX_CODED_WEIGHT_BYTES = 127;

/** The stream does not say how many there are. It ends with the state that finds too few bits, and then the other. */
function decodeWeights(cursor: Cursor): number[] {
  const { accuracy, shares } = readDistribution(cursor, WEIGHT_SYMBOLS, MAX_WEIGHT_ACCURACY);
  const { bytes, at, end } = cursor;
  layOutStates(accuracy, shares);
  let bit = topOfStream(bytes, at, end) - 2 * accuracy;
  let state = bitsAt(bytes, bit + accuracy, accuracy);
  let other = bitsAt(bytes, bit, accuracy);
  const weights: number[] = [];
  if (bit < 8 * at) return weights;
  while (bit >= 8 * at && weights.length < BYTE_VALUES) {
    weights.push(stateSymbols[state]);
    const rank = stateRanks[state];
    const bits = bitsAfter(rank, accuracy);
    bit -= bits;
    state = other;
    other = (rank << bits) - (1 << accuracy) + bitsAt(bytes, bit, bits);
  }
  weights.push(stateSymbols[state]);
  return weights;
}

/** Gives the length of each byte's code. */
export function readLiteralCode(cursor: Cursor): Uint8Array {
  const { bytes } = cursor;
  const first = bytes[skip(cursor, 1)];
  const plainCount = first - MAX_CODED_WEIGHT_BYTES;
  const at = skip(cursor, plainCount > 0 ? (plainCount + 1) >> 1 : first);
  const weights =
    plainCount > 0
      ? Array.from({ length: plainCount }, (_, index) => bitsAt(bytes, 8 * at + 4 * (index ^ 1), 4))
      : decodeWeights({ bytes, at, end: cursor.at });

  let total = 0;
  for (const weight of weights) total += (1 << weight) >> 1;
  const maxBits = 32 - Math.clz32(total);
  const rest = (1 << maxBits) - total;
  weights.push(32 - Math.clz32(rest));
  const isComplete = total > 0 && (rest & (rest - 1)) === 0 && weights.includes(1);
  if (!isComplete || maxBits > MAX_LITERAL_CODE_BITS || weights.length > BYTE_VALUES)
    throw corrupt("the weights of the literals make no Huffman code");
  const lengths = new Uint8Array(BYTE_VALUES);
  for (let value = 0; value < weights.length; value++) lengths[value] = weights[value] && maxBits + 1 - weights[value];
  return lengths;
}

/** For each length, its first code, followed by as many zeros as make it 11 bits. The index 0 has where they end. */
export function firstCodes(lengths: Uint8Array): number[] {
  const firsts = new Array<number>(MAX_LITERAL_CODE_BITS + 1).fill(0);
  for (let value = 0; value < BYTE_VALUES; value++) {
    if (lengths[value] > 0) firsts[lengths[value] - 1] += 1 << (MAX_LITERAL_CODE_BITS - lengths[value]);
  }
  for (let length = MAX_LITERAL_CODE_BITS; length > 0; length--) firsts[length - 1] += firsts[length];
  return firsts;
}

// How a block gives its literals.
export const RAW_LITERALS = 0;
export const ONE_LITERAL = 1;
export const NEW_CODE = 2;
export const SAME_CODE = 3;

/** Four streams start with the sizes of the first three, in two bytes each. */
export const JUMP_TABLE_BYTES = 6;

/** The bits of the number of coded literals, and of their size, in each form of their header. Form 0 is for one stream. */
export function codedSizeBits(form: number): number {
  return Math.max(10, 6 + 4 * form);
}
