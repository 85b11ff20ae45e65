// Cuts a slice of the input into blocks. Each is searched for matches, and written compressed unless that is no smaller.
import type { EncodeKernels, EncodeWorkspace } from "../backend/encode-kernels.js";
import {
  FIELD_COUNTS,
  LENGTH_CODES,
  LITERAL_COUNTS,
  LITERALS,
  LITERALS_END,
  PACKED,
  RECENTS,
  RUN_CODES,
  SEQUENCE_BYTES,
  SEQUENCES,
  SEQUENCES_END,
  SHORT_LENGTHS,
  SHORT_RUNS,
} from "../backend/encode-map.js";
import { LENGTH_FIELD, MAX_BLOCK_BYTES, RECENT_DISTANCES, RUN_FIELD } from "../constants.js";
import { copyOf, FIELD_FORMATS, type Inheritance } from "../format/fields.js";
import { BLOCK_HEADER_BYTES, COMPRESSED_BLOCK, RAW_BLOCK, RUN_BLOCK } from "../format/frame.js";
import { writeLiterals } from "./write-literals.js";
import { writeSequences } from "./write-sequences.js";

/** Appends the sequences of the block between two addresses, and gives where the last match ends. */
export type FindSequences = (start: number, end: number) => number;

/** Blocks that stand at PACKED. */
export interface Blocks {
  readonly end: number;
  readonly sequenceCount: number;
  /** What a next block would inherit. */
  readonly inheritance: Inheritance;
}

/** The most that the blocks for this much input take. */
export function blocksBound(size: number): number {
  return size + BLOCK_HEADER_BYTES * (1 + Math.floor(size / MAX_BLOCK_BYTES));
}

function writeShortCodes({ words }: EncodeWorkspace, field: number, table: number, count: number): void {
  const { extraBits } = FIELD_FORMATS[field];
  for (let symbol = 0, value = 0; value < count; symbol++) {
    for (let extra = 0; extra < 1 << extraBits[symbol]; extra++)
      words[(table >> 2) + value++] = symbol | (extraBits[symbol] << 8) | (extra << 16);
  }
}

function startBlock(workspace: EncodeWorkspace, { recents }: Inheritance): void {
  const { words } = workspace;
  // The first block of all finds no symbol for a run of one.
  if (words[(RUN_CODES >> 2) + 1] === 0) {
    writeShortCodes(workspace, RUN_FIELD, RUN_CODES, SHORT_RUNS);
    writeShortCodes(workspace, LENGTH_FIELD, LENGTH_CODES, SHORT_LENGTHS);
  }
  words.fill(0, FIELD_COUNTS >> 2, LITERAL_COUNTS >> 2);
  words[SEQUENCES_END >> 2] = SEQUENCES;
  words[LITERALS_END >> 2] = LITERALS;
  for (let rank = 0; rank < RECENT_DISTANCES; rank++) words[(RECENTS >> 2) + rank] = recents[rank];
}

/** Writes the input between two addresses as blocks. Only a compressed one passes anything on to the next. */
export function encodeBlocks(
  kernels: EncodeKernels,
  start: number,
  end: number,
  findSequences: FindSequences,
  inherited: Inheritance,
  isLast: boolean,
): Blocks {
  const { workspace } = kernels;
  const { bytes, words } = workspace;
  let inheritance = inherited;
  let packed = PACKED;
  let block = start;
  let sequenceCount = 0;
  do {
    const blockEnd = Math.min(end, block + MAX_BLOCK_BYTES);
    const data = packed + BLOCK_HEADER_BYTES;
    const next = copyOf(inheritance);
    startBlock(workspace, inheritance);
    const anchor = findSequences(block, blockEnd);
    bytes.copyWithin(words[LITERALS_END >> 2], anchor, blockEnd);
    const literalsEnd = words[LITERALS_END >> 2] + blockEnd - anchor;
    const sequencesEnd = words[SEQUENCES_END >> 2];
    // zstd up to 1.4.3 refuses a frame that starts with a run of a full block, as one with a dictionary could.
    const mayBeRun = block > start || blockEnd - block < MAX_BLOCK_BYTES;
    const isRun =
      mayBeRun && literalsEnd === LITERALS && sequencesEnd === SEQUENCES + SEQUENCE_BYTES && words[RECENTS >> 2] === 1;

    let size = blockEnd - block;
    let type = isRun ? RUN_BLOCK : RAW_BLOCK;
    const sequencesAt = writeLiterals(kernels, LITERALS, literalsEnd, next, data);
    let dataEnd = writeSequences(kernels, SEQUENCES, sequencesEnd, next, sequencesAt);
    if (isRun || dataEnd - data >= size) {
      dataEnd = data + (isRun ? 1 : size);
      bytes.copyWithin(data, block, block + dataEnd - data);
    } else {
      size = dataEnd - data;
      type = COMPRESSED_BLOCK;
      inheritance = next;
      for (let rank = 0; rank < RECENT_DISTANCES; rank++) next.recents[rank] = words[(RECENTS >> 2) + rank];
    }
    const header = (size << 3) | (type << 1) | Number(isLast && blockEnd === end);
    for (let index = 0; index < BLOCK_HEADER_BYTES; index++) bytes[packed + index] = header >> (8 * index);
    sequenceCount += (sequencesEnd - SEQUENCES) / SEQUENCE_BYTES;
    packed = dataEnd;
    block = blockEnd;
  } while (block < end);
  return { end: packed, sequenceCount, inheritance };
}
