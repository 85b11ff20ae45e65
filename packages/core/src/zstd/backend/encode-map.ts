// The workspace for encoding. Each region NAME is NAME_BYTES long. The AssemblyScript imports this file. The small
// regions here lie below those of huffman/regions.ts, and the large ones above the match search's.
import { BYTE_VALUES } from "../../huffman/regions.js";
import { BUCKET_BYTES, HASH_TABLES, MAX_TABLES } from "../../matches/regions.js";
import { FIELDS, MAX_BLOCK_BYTES, MAX_FIELD_SYMBOLS, MAX_SEQUENCES, MAX_STATES } from "../constants.js";
import { HASH_STATE_END } from "./checksum-map.js";

/** Kernels load and store whole vectors, so they may pass the end of a region by this much. */
export const SPILL_BYTES = 512;

/** The three recent distances, a word each. One that is not known is 0. */
export const RECENTS = HASH_STATE_END;
/** Two words with the addresses at which the block's sequences and its literals end so far. */
export const SEQUENCES_END = RECENTS + 16;
export const LITERALS_END = SEQUENCES_END + 4;
/** A word for each field, with its state plus the size of its table. */
export const FIELD_STATES = LITERALS_END + 4;

/** For each field, a word for each symbol that counts the sequences with it. */
export const FIELD_COUNTS = 128;
export const FIELD_COUNT_ROW_BYTES = 4 * MAX_FIELD_SYMBOLS;
export const LITERAL_COUNTS = FIELD_COUNTS + FIELDS * FIELD_COUNT_ROW_BYTES;
export const LITERAL_COUNTS_BYTES = 4 * BYTE_VALUES;

// For each short run, and each short length less the shortest, a word that core writes once:
//
//   | value of the extra bits 16 | their number 8 | symbol 8 |
//
// Each longer one has as many extra bits as its logarithm, and the symbol that is so much more.
export const RUN_CODES = LITERAL_COUNTS + LITERAL_COUNTS_BYTES;
export const SHORT_RUNS = 64;
export const LONG_RUN_SYMBOL = 19;
export const LENGTH_CODES = RUN_CODES + 4 * SHORT_RUNS;
export const SHORT_LENGTHS = 128;
export const LONG_LENGTH_SYMBOL = 36;

/** A table for each field, as encoder/distributions.ts builds it: two words for each symbol, and a word for each state. */
export const STEP_TABLES = LENGTH_CODES + 4 * SHORT_LENGTHS;
export const STEP_TABLE_BYTES = 8 * MAX_FIELD_SYMBOLS + 4 * MAX_STATES;
/** One more, for the weights of a Huffman code. */
export const WEIGHT_STEP_TABLE = STEP_TABLES + FIELDS * STEP_TABLE_BYTES;

export const MAX_SLICE_BYTES = 1 << 22;
export const MAX_WINDOW_BYTES = 1 << 22;
export const ZSTD_HASH_TABLES_BYTES = (MAX_TABLES * BUCKET_BYTES) << 17;

/** The history, and then the slice. */
export const SOURCE = HASH_TABLES + ZSTD_HASH_TABLES_BYTES;
export const SOURCE_BYTES = MAX_WINDOW_BYTES + MAX_SLICE_BYTES + SPILL_BYTES;

// A sequence has three words.
export const SEQUENCE_BYTES = 12;
/** A byte with the symbol of each field, and one with the number of bits in the next word. */
export const SEQUENCE_SYMBOLS = 0;
/** The extra bits of the run, and above them those of the length. */
export const SEQUENCE_EXTRAS = 4;
/** Those of the offset, whose symbol is their number. */
export const SEQUENCE_OFFSET_EXTRA = 8;
export const SEQUENCES = SOURCE + SOURCE_BYTES;
export const SEQUENCES_BYTES = (MAX_SEQUENCES + 6) * SEQUENCE_BYTES;

export const LITERALS = SEQUENCES + SEQUENCES_BYTES;
export const LITERALS_BYTES = MAX_BLOCK_BYTES + SPILL_BYTES;

/** A slice's blocks. One that proves larger than its input is written again raw, and cannot have passed its sequences' size. */
export const PACKED = LITERALS + LITERALS_BYTES;
export const PACKED_BYTES = MAX_SLICE_BYTES + SEQUENCES_BYTES + LITERALS_BYTES;

/** Only the optimal strategy touches these. */
export const TREE_NODES = PACKED + PACKED_BYTES;
export const TREE_NODES_BYTES = 8 * MAX_WINDOW_BYTES;

export const ZSTD_ENCODE_WORKSPACE_BYTES = TREE_NODES + TREE_NODES_BYTES;
