// Writes a block's literals in the smallest way: raw, as one byte, or under a new Huffman code or the one before.
import { BitWriter } from "../../huffman/bit-writer.js";
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { BOOK_LENGTH_SHIFT, CODE_SHIFT } from "../../huffman/entries.js";
import { BYTE_VALUES, CODE_BOOK } from "../../huffman/regions.js";
import type { EncodeKernels, EncodeWorkspace } from "../backend/encode-kernels.js";
import { LITERAL_COUNTS, WEIGHT_STEP_TABLE } from "../backend/encode-map.js";
import { FIELDS, LITERAL_STREAMS, MAX_LITERAL_CODE_BITS } from "../constants.js";
import type { Inheritance } from "../format/fields.js";
import { endStream, writeDistribution } from "../format/fse.js";
import {
  codedSizeBits,
  firstCodes,
  JUMP_TABLE_BYTES,
  MAX_CODED_WEIGHT_BYTES,
  MAX_WEIGHT_ACCURACY,
  NEW_CODE,
  ONE_LITERAL,
  RAW_LITERALS,
  SAME_CODE,
  WEIGHT_SYMBOLS,
} from "../format/literal-code.js";
import { buildStepTable, distributionOf } from "./distributions.js";

/** A code of their own does not repay fewer literals than this. */
const MIN_NEW_CODE_LITERALS = 48;
/** From here on, four streams are worth their jump table, as they decode three times as fast. */
const MIN_FOUR_STREAM_LITERALS = 512;
/** Coding must save this share, as raw literals decode far faster. */
const MIN_SAVING = 1 / 128;
const MAX_PLAIN_WEIGHTS = 255 - MAX_CODED_WEIGHT_BYTES;

/** Gives where they end. The last two become states without bits. Those are of the lowest rank, so that a decoder runs out. */
function writeCodedWeights(workspace: EncodeWorkspace, weights: number[], at: number): number {
  const { words } = workspace;
  const counts = new Array<number>(WEIGHT_SYMBOLS).fill(0);
  for (const weight of weights) counts[weight]++;
  // A table must have two symbols.
  const spare = Number(counts[weights[0]] === weights.length);
  counts[weights[0] ^ 1] += spare;
  const distribution = distributionOf(counts, weights.length + spare, MAX_WEIGHT_ACCURACY);
  const { accuracy, shares } = distribution;
  const writer = new BitWriter(workspace, at);
  writeDistribution(writer, distribution);
  buildStepTable(words, WEIGHT_STEP_TABLE, distribution);
  const states = [0, 0];
  for (let index = weights.length - 1; index >= 0; index--) {
    const entry = (WEIGHT_STEP_TABLE >> 2) + 2 * weights[index];
    const state = states[index & 1];
    const bits = state && (state + words[entry]) >> 16;
    writer.put(state & ((1 << bits) - 1), bits);
    states[index & 1] = words[(words[entry + 1] >> 2) + (state >> bits || Math.abs(shares[weights[index]]))];
  }
  for (const state of states.reverse()) writer.put(state - (1 << accuracy), accuracy);
  return endStream(writer);
}

/** Gives where the code ends, which is `Infinity` if neither form can hold it. */
function writeLiteralCode(workspace: EncodeWorkspace, lengths: Uint8Array, at: number): number {
  const { bytes } = workspace;
  let maxBits = 0;
  let count = 0;
  for (let value = 0; value < BYTE_VALUES; value++) {
    if (lengths[value] > 0) count = value;
    maxBits = Math.max(maxBits, lengths[value]);
  }
  const weights: number[] = [];
  for (let value = 0; value < count; value++) weights.push(lengths[value] && maxBits + 1 - lengths[value]);
  const codedBytes = count > 2 ? writeCodedWeights(workspace, weights, at + 1) - at - 1 : Infinity;
  if (count > MAX_PLAIN_WEIGHTS || 2 * codedBytes < count) {
    bytes[at] = codedBytes;
    return codedBytes > MAX_CODED_WEIGHT_BYTES ? Infinity : at + 1 + codedBytes;
  }
  bytes[at] = MAX_CODED_WEIGHT_BYTES + count;
  for (let index = 0; index < count; index += 2) bytes[at + 1 + index / 2] = (weights[index] << 4) | weights[index + 1];
  return at + 1 + ((count + 1) >> 1);
}

function bitsUnderCode(lengths: Uint8Array, counts: Int32Array): number {
  let bits = 0;
  for (let value = 0; value < BYTE_VALUES; value++) {
    if (counts[value] > 0 && lengths[value] === 0) return Infinity;
    bits += counts[value] * lengths[value];
  }
  return bits;
}

/** A stream is read from its top, so a code is packed as the plain number that it is. */
function preparePacking(kernels: EncodeKernels, lengths: Uint8Array, size: number, bits: number): void {
  const { words, built } = kernels.workspace;
  if (built[FIELDS] === lengths) return;
  built[FIELDS] = lengths;
  const codes = firstCodes(lengths);
  let codeCount = 0;
  for (let value = 0; value < BYTE_VALUES; value++) {
    const length = lengths[value];
    if (length === 0) continue;
    const spareBits = MAX_LITERAL_CODE_BITS - length;
    const code = codes[length] >> spareBits;
    words[(CODE_BOOK >> 2) + codeCount++] = (code << CODE_SHIFT) | (length << BOOK_LENGTH_SHIFT) | value;
    codes[length] += 1 << spareBits;
  }
  kernels.buildPackTable(codeCount, size, bits);
}

/** Each stream has its literals last first. Gives where the last ends. */
function writeStreams(kernels: EncodeKernels, start: number, end: number, streamCount: number, jumps: number): number {
  const { workspace } = kernels;
  const streamSize = Math.ceil((end - start) / streamCount);
  let at = jumps + (streamCount > 1 ? JUMP_TABLE_BYTES : 0);
  for (let stream = 0, first = start; stream < streamCount; stream++, first += streamSize) {
    const size = Math.min(streamSize, end - first);
    const writer = new BitWriter(workspace, at);
    kernels.reverse(first, first + size);
    writer.bit = kernels.packStream(first, size, writer.bit);
    const streamEnd = endStream(writer);
    if (stream < streamCount - 1) workspace.view.setUint16(jumps + 2 * stream, streamEnd - at, true);
    at = streamEnd;
  }
  return at;
}

/** Writes the literals from `start` to `end`, which it may spoil, at the address `at`. Gives where they end there. */
export function writeLiterals(
  kernels: EncodeKernels,
  start: number,
  end: number,
  inheritance: Inheritance,
  at: number,
): number {
  const { workspace } = kernels;
  const { bytes, view, literalCounts } = workspace;
  const size = end - start;
  const plainHeaderBytes = size < 32 ? 1 : size < 4096 ? 2 : 3;
  kernels.countBytes(start, size, LITERAL_COUNTS);
  const isOneValue = size > 0 && literalCounts[bytes[start]] === size;

  const form = size < MIN_FOUR_STREAM_LITERALS ? 0 : size < 1 << 10 ? 1 : size < 1 << 14 ? 2 : 3;
  const sizeBits = codedSizeBits(form);
  const codeAt = at + ((4 + 2 * sizeBits) >> 3);
  let lengths = inheritance.literalCode;
  let bits = lengths === undefined ? Infinity : bitsUnderCode(lengths, literalCounts);
  let streamsAt = codeAt;
  if (size >= MIN_NEW_CODE_LITERALS && !isOneValue) {
    const newLengths = new Uint8Array(BYTE_VALUES);
    const newBits = optimalCodeLengths(literalCounts, MAX_LITERAL_CODE_BITS, newLengths);
    const codeEnd = writeLiteralCode(workspace, newLengths, codeAt);
    if (newBits + 8 * (codeEnd - codeAt) < bits) [lengths, bits, streamsAt] = [newLengths, newBits, codeEnd];
  }

  // Each stream ends in a byte with its mark.
  const codedBytes = streamsAt - at + Math.floor(bits / 8) + (form > 0 ? JUMP_TABLE_BYTES + LITERAL_STREAMS : 1);
  if (lengths === undefined || isOneValue || codedBytes >= plainHeaderBytes + size * (1 - MIN_SAVING)) {
    const kind = isOneValue ? ONE_LITERAL : RAW_LITERALS;
    const written = isOneValue ? 1 : size;
    view.setInt32(at, kind | (size < 32 ? size << 3 : (size << 4) | (size < 4096 ? 4 : 12)), true);
    bytes.copyWithin(at + plainHeaderBytes, start, start + written);
    return at + plainHeaderBytes + written;
  }
  inheritance.literalCode = lengths;
  preparePacking(kernels, lengths, size, bits);
  const codedEnd = writeStreams(kernels, start, end, form > 0 ? LITERAL_STREAMS : 1, streamsAt);
  const kind = streamsAt > codeAt ? NEW_CODE : SAME_CODE;
  const header = kind + 4 * form + 16 * (size + (codedEnd - codeAt) * 2 ** sizeBits);
  for (let index = 0; at + index < codeAt; index++) bytes[at + index] = header / 256 ** index;
  return codedEnd;
}
