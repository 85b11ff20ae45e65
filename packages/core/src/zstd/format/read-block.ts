// Decodes a compressed block. It has its literals, and then sequences: each a run of those literals, and a match.
//
//   | literals' header | Huffman code | 1 or 4 streams | number of sequences | 3 modes | up to 3 tables | stream |
import { corrupt } from "../../errors.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import type { DecodeKernels, DecodeWorkspace } from "../backend/decode-kernels.js";
import {
  BLOCK,
  LITERAL_TABLE,
  LITERALS,
  NEXT_LITERAL,
  NEXT_OUTPUT,
  NEXT_SEQUENCE,
  RECENTS,
  SEQUENCE_BYTES,
  SEQUENCE_DISTANCE,
  SEQUENCE_LENGTH,
  SEQUENCES,
  STATE_BYTES,
  STATE_TABLE_BYTES,
  STATE_TABLES,
  STREAM_BITS,
  SYMBOL_EXTRA_BITS,
  SYMBOL_LEASTS,
  SYMBOL_SHARES,
} from "../backend/decode-map.js";
import {
  FIELDS,
  LITERAL_STREAMS,
  MAX_BLOCK_BYTES,
  MAX_LITERAL_CODE_BITS,
  MAX_SEQUENCES,
  RECENT_DISTANCES,
} from "../constants.js";
import {
  DESCRIBED,
  FIELD_FORMATS,
  type Inheritance,
  MANY_SEQUENCES,
  ONE_SYMBOL,
  onlySymbol,
  PREDEFINED,
} from "./fields.js";
import { bitsAt, type Cursor, type Distribution, readDistribution, skip, topOfStream } from "./fse.js";
import {
  codedSizeBits,
  firstCodes,
  JUMP_TABLE_BYTES,
  NEW_CODE,
  ONE_LITERAL,
  RAW_LITERALS,
  readLiteralCode,
} from "./literal-code.js";
import { missingHistory, type Window } from "./window.js";

/** The place of the table of literals among those that a workspace has built. */
const BUILT_LITERALS = 2 * FIELDS;

export function blockTooLarge(): Error {
  return corrupt("a block is larger than its frame allows");
}

function streamMismatch(): Error {
  return corrupt("a stream of bits does not end where it should");
}

function buildLiteralTable({ words, built }: DecodeWorkspace, lengths: Uint8Array): void {
  if (built[BUILT_LITERALS] === lengths) return;
  built[BUILT_LITERALS] = lengths;
  const codes = firstCodes(lengths);
  for (let value = 0; value < BYTE_VALUES; value++) {
    const length = lengths[value];
    if (length === 0) continue;
    const first = (LITERAL_TABLE >> 2) + codes[length];
    const span = 1 << (MAX_LITERAL_CODE_BITS - length);
    const entry = value | (length << 8) | (0x10000 << length);
    if (span > 8) words.fill(entry, first, first + span);
    else for (let at = first; at < first + span; at++) words[at] = entry;
    codes[length] += span;
  }
}

/** Gives the table's address. */
function buildStateTable(kernels: DecodeKernels, field: number, distribution: Distribution): number {
  const { words, built } = kernels.workspace;
  const { extraBits, leastValues, predefined } = FIELD_FORMATS[field];
  const place = distribution.accuracy > predefined.accuracy ? field : FIELDS + field;
  const table = STATE_TABLES + place * STATE_TABLE_BYTES;
  if (built[place] === distribution) return table;
  built[place] = distribution;
  words.set(distribution.shares, SYMBOL_SHARES >> 2);
  words.set(extraBits, SYMBOL_EXTRA_BITS >> 2);
  words.set(leastValues, SYMBOL_LEASTS >> 2);
  kernels.buildStates(table, distribution.accuracy, distribution.shares.length);
  return table;
}

/** Decodes the streams that are all that is left of a cursor's bytes. */
function decodeStreams(kernels: DecodeKernels, cursor: Cursor, streamCount: number, size: number): void {
  const { bytes, words, view } = kernels.workspace;
  const streamSize = Math.ceil(size / streamCount);
  const jumps = streamCount > 1 ? skip(cursor, JUMP_TABLE_BYTES) : 0;
  if (streamCount > 1 && size < JUMP_TABLE_BYTES) throw corrupt("there are too few literals for four streams");
  const starts: number[] = [];
  for (let stream = 0; stream < streamCount; stream++) {
    const isLast = stream === streamCount - 1;
    starts.push(skip(cursor, isLast ? cursor.end - cursor.at : view.getUint16(jumps + 2 * stream, true)));
    words[(STREAM_BITS >> 2) + stream] = topOfStream(bytes, starts[stream], cursor.at);
  }
  kernels.decodeLiterals(size, streamSize);
  if (starts.some((start, stream) => words[(STREAM_BITS >> 2) + stream] !== 8 * start)) throw streamMismatch();
}

/** Sets NEXT_LITERAL to where the literals are, and gives where they end. */
function readLiterals(kernels: DecodeKernels, cursor: Cursor, inheritance: Inheritance): number {
  const { workspace } = kernels;
  const { bytes, words, view } = workspace;
  const header = view.getUint32(cursor.at, true);
  const kind = header & 3;
  const form = (header >> 2) & 3;
  const isCoded = kind >= NEW_CODE;
  // After four bits come the number of literals, and if they are coded their size. A small number takes a bit of the form.
  const sizeBits = isCoded ? codedSizeBits(form) : form & 1 ? 8 + 4 * form : 4;
  const size = sizeBits === 4 ? (header & 255) >> 3 : (header >> 4) & ((1 << sizeBits) - 1);
  const start = skip(cursor, (4 + (isCoded ? 2 : 1) * sizeBits) >> 3);
  if (size > MAX_BLOCK_BYTES) throw blockTooLarge();
  let literals = LITERALS;
  if (kind === RAW_LITERALS) {
    literals = skip(cursor, size);
  } else if (kind === ONE_LITERAL) {
    bytes.fill(bytes[skip(cursor, 1)], LITERALS, LITERALS + size);
  } else {
    const at = skip(cursor, (view.getUint32(start + 1, true) >> (sizeBits - 4)) & ((1 << sizeBits) - 1));
    const coded = { bytes, at, end: cursor.at };
    if (kind === NEW_CODE) inheritance.literalCode = readLiteralCode(coded);
    if (inheritance.literalCode === undefined) throw missingHistory("a table");
    buildLiteralTable(workspace, inheritance.literalCode);
    decodeStreams(kernels, coded, form === 0 ? 1 : LITERAL_STREAMS, size);
  }
  words[NEXT_LITERAL >> 2] = literals;
  return literals + size;
}

function readTable(cursor: Cursor, field: number, mode: number, before: Distribution | undefined): Distribution {
  const { extraBits, maxAccuracy, predefined } = FIELD_FORMATS[field];
  if (mode === PREDEFINED) return predefined;
  if (mode === DESCRIBED) return readDistribution(cursor, extraBits.length, maxAccuracy);
  if (mode === ONE_SYMBOL) {
    const symbol = cursor.bytes[skip(cursor, 1)];
    if (symbol >= extraBits.length) throw corrupt("a table has an unknown symbol");
    return onlySymbol(symbol);
  }
  if (before === undefined) throw missingHistory("a table");
  return before;
}

/** Decodes the sequences, and gives where they end in SEQUENCES. */
function readSequences(kernels: DecodeKernels, cursor: Cursor, { recents, distributions }: Inheritance): number {
  const { bytes, words, view } = kernels.workspace;
  let count = bytes[skip(cursor, 1)];
  if (count === 255) count = MANY_SEQUENCES + view.getUint16(skip(cursor, 2), true);
  else if (count >= 128) count = ((count - 128) << 8) + bytes[skip(cursor, 1)];
  if (count > MAX_SEQUENCES) throw blockTooLarge();
  if (count === 0) {
    if (cursor.at < cursor.end) throw streamMismatch();
    return SEQUENCES;
  }

  const modes = bytes[skip(cursor, 1)];
  if ((modes & 3) !== 0) throw corrupt("a block has unknown flags");
  const tables = [0, 1, 2].map((field) =>
    readTable(cursor, field, (modes >> (6 - 2 * field)) & 3, distributions[field]),
  );
  let bit = topOfStream(bytes, cursor.at, cursor.end);
  const states = tables.map((table, field) => {
    distributions[field] = table;
    bit -= table.accuracy;
    return buildStateTable(kernels, field, table) + bitsAt(bytes, bit, table.accuracy) * STATE_BYTES;
  });
  const end = SEQUENCES + count * SEQUENCE_BYTES;
  for (let rank = 0; rank < RECENT_DISTANCES; rank++) words[(RECENTS >> 2) + rank] = recents[rank];
  if (kernels.decodeSequences(end, bit, states[0], states[1], states[2]) !== 8 * cursor.at) throw streamMismatch();
  for (let rank = 0; rank < RECENT_DISTANCES; rank++) recents[rank] = words[(RECENTS >> 2) + rank];
  return end;
}

/** Decodes a block to the end of a window, in at most `maxBytes`. Gives the address at which the output ends. */
export function readBlock(
  kernels: DecodeKernels,
  block: Uint8Array,
  inheritance: Inheritance,
  window: Window,
  maxBytes: number,
): number {
  const { bytes, words } = kernels.workspace;
  bytes.set(block, BLOCK);
  const cursor = { bytes, at: BLOCK, end: BLOCK + block.length };
  if (block.length < 2) skip(cursor, 2);
  const literalsEnd = readLiterals(kernels, cursor, inheritance);
  const end = readSequences(kernels, cursor, inheritance);
  const outputEnd = window.end + maxBytes;
  let output = window.end;
  // The kernel leaves out each match that it cannot reach. The window copies that one, and the kernel goes on.
  for (let sequence = SEQUENCES; sequence < end; sequence += SEQUENCE_BYTES) {
    words[NEXT_SEQUENCE >> 2] = sequence;
    words[NEXT_OUTPUT >> 2] = output;
    kernels.copySequences(end, outputEnd, window.maxNearDistance);
    sequence = words[NEXT_SEQUENCE >> 2];
    output = words[NEXT_OUTPUT >> 2];
    if (sequence === end) break;
    const length = words[(sequence + SEQUENCE_LENGTH) >> 2];
    if (output + length > outputEnd) throw blockTooLarge();
    window.copyFarMatch(output, words[(sequence + SEQUENCE_DISTANCE) >> 2] >>> 0, length);
    output += length;
  }
  const literals = words[NEXT_LITERAL >> 2];
  if (output + Math.max(0, literalsEnd - literals) > outputEnd) throw blockTooLarge();
  if (literals > literalsEnd) throw corrupt("a block's sequences take more literals than it has");
  bytes.copyWithin(output, literals, literalsEnd);
  return output + literalsEnd - literals;
}
