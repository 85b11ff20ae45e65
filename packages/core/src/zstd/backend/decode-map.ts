// The workspace for decoding. Each region NAME is NAME_BYTES long. The AssemblyScript imports this file.
import {
  FIELDS,
  LITERAL_STREAMS,
  MAX_BLOCK_BYTES,
  MAX_FIELD_SYMBOLS,
  MAX_LITERAL_CODE_BITS,
  MAX_SEQUENCES,
  MAX_STATES,
} from "../constants.js";
import { HASH_STATE_END } from "./checksum-map.js";

/** Kernels copy whole vectors, so they may pass the end of a region by this much. */
const SPILL_BYTES = 128;

/** For each stream of literals, a word with the bit position below which it has not been read. */
export const STREAM_BITS = HASH_STATE_END;
/** The three recent distances, a word each. */
export const RECENTS = STREAM_BITS + 4 * LITERAL_STREAMS;
/** Three words with how far copying has come: the addresses of the next sequence, literal and byte of output. */
export const NEXT_SEQUENCE = RECENTS + 16;
export const NEXT_LITERAL = NEXT_SEQUENCE + 4;
export const NEXT_OUTPUT = NEXT_LITERAL + 4;

/** For a backend's own table of how an offset changes the recent distances. */
export const RECENT_MOVES = 128;
export const RECENT_MOVES_BYTES = 384;

// A word for each value of a stream's next 11 bits, about the code that they start with:
//
//   | 2 ** its length 16 | its length 8 | its literal 8 |
export const LITERAL_TABLE = RECENT_MOVES + RECENT_MOVES_BYTES;
export const LITERAL_TABLE_BYTES = 4 << MAX_LITERAL_CODE_BITS;

/** What a field's table is built from: for each symbol its share, its number of extra bits and its least value, a word each. */
export const SYMBOL_SHARES = LITERAL_TABLE + LITERAL_TABLE_BYTES;
export const SYMBOL_EXTRA_BITS = SYMBOL_SHARES + 4 * MAX_FIELD_SYMBOLS;
export const SYMBOL_LEASTS = SYMBOL_EXTRA_BITS + 4 * MAX_FIELD_SYMBOLS;

// A large table for each field, and then a small one, so that short messages do not push out their dictionary's. Kernels
// know a state by its address. It has two words there, and two more at the same place in a second set of tables.
export const STATE_TABLES = SYMBOL_LEASTS + 4 * MAX_FIELD_SYMBOLS;
export const STATE_BYTES = 8;
export const STATE_TABLE_BYTES = MAX_STATES * STATE_BYTES;
export const STATE_TABLES_BYTES = 4 * FIELDS * STATE_TABLE_BYTES;
/** | 16 if the field's value is 0, 8 | bits that choose the next state 8 | the field's extra bits 8 | both together 8 | */
export const STATE_COUNTS = 0;
export const COUNTS_EXTRA_SHIFT = 8;
export const COUNTS_NEXT_SHIFT = 16;
export const COUNTS_ZERO_SHIFT = 24;
/** | mask of the bits that choose the next state 16 | the first state that can come next 16 | */
export const STATE_NEXT = 4;
/** The field's least value, and how many values its extra bits choose among. */
export const STATE_LEAST = STATE_TABLES_BYTES / 2;
export const STATE_EXTRA_SCALE = STATE_LEAST + 4;

/** A block's literals. Four streams may be decoded this far apart, and then be moved together. */
export const LITERALS = STATE_TABLES + STATE_TABLES_BYTES;
export const LITERAL_STRIDE_BYTES = MAX_BLOCK_BYTES / LITERAL_STREAMS + SPILL_BYTES;
export const LITERALS_BYTES = LITERAL_STREAMS * LITERAL_STRIDE_BYTES;

// A decoded sequence has three words.
export const SEQUENCE_BYTES = 12;
export const SEQUENCE_RUN = 0;
export const SEQUENCE_LENGTH = 4;
export const SEQUENCE_DISTANCE = 8;
export const SEQUENCES = LITERALS + LITERALS_BYTES;
export const SEQUENCES_BYTES = (MAX_SEQUENCES + 6) * SEQUENCE_BYTES;

/**
 * The block as it came. Its streams are read backwards, and checked once they are done. A sequence takes under 12 bytes,
 * so a damaged stream can run no further back than into SEQUENCES.
 */
export const BLOCK = SEQUENCES + SEQUENCES_BYTES;
export const BLOCK_BYTES = MAX_BLOCK_BYTES + SPILL_BYTES;

/**
 * The latest output of a frame. Up to this much of it moves back to the start once the rest is full. A kernel need not check
 * a sequence that is no longer than two vectors, so a damaged block may pass its end by that much for each.
 */
export const MAX_KEPT_BYTES = 1 << 23;
export const OUTPUT = BLOCK + BLOCK_BYTES;
export const OUTPUT_BYTES = 2 * MAX_KEPT_BYTES + MAX_BLOCK_BYTES + 32 * MAX_SEQUENCES + SPILL_BYTES;

export const ZSTD_DECODE_WORKSPACE_BYTES = OUTPUT + OUTPUT_BYTES;
