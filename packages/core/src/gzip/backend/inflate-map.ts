// The workspace for inflating, and the layout of its tables. Each region NAME is NAME_BYTES long. The checksums' regions
// lie between these and 1 MiB. The AssemblyScript imports this file.
//
// The next bits of the input are an index into a table, and the entry there says what they start with. A code that is
// longer than the index leads to a subtable, which the bits after the index select from.
//
// An entry of the literal table may stand for two symbols: two literals, or a literal and then a length. A length's
// extra bits count as part of its code wherever they fit the index, so that its entry holds the finished value.
//
//   bit   31  30 |  29  |   28  | 27 25 | 24            16 | 15     8 | 7      0
//       literals | rare | match |  kind | second literal,  | first    | bits that
//        0 to 2  |      |       |       | or match length  | literal  | it takes
//
// A rare entry has one of the kinds below. An entry of the distance table is
//
//   bit   31            16 |  15  | 14          8 | 7                         0
//          least distance  | rare | code's length | the same and its extra bits
//
// where a rare one has the index of a subtable in place of the distance, or 0 if its symbol is invalid.
//
// While a block's header is read, the distance table serves its header code. Each symbol of that stands for a run of
// equal code lengths, most often a run of one. In place of the distance its entry has
//
//   bit       28      | 27       24 | 23       16
//       repeats the   | code length | shortest run
//       length before |             |
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  LITERAL_SYMBOLS,
  MAX_CODE_BITS,
  MAX_MATCH_BYTES,
  WINDOW_BYTES,
} from "../constants.js";

export const ENTRY_COUNT_SHIFT = 30;
export const ENTRY_RARE = 1 << 29;
export const ENTRY_MATCH = 1 << 28;
export const ENTRY_KIND_SHIFT = 25;
export const ENTRY_KIND_MASK = 7 << ENTRY_KIND_SHIFT;
export const ENTRY_LENGTH_SHIFT = 16;
export const ENTRY_LENGTH_MASK = 511;
export const ENTRY_LITERAL_SHIFT = 8;
/** The first literal's field, in its place. */
export const ENTRY_FIRST_LITERAL = 255 << ENTRY_LITERAL_SHIFT;
export const ENTRY_LITERAL_MASK = 255;
/** The bits that an entry takes, in either table. */
export const ENTRY_BITS_MASK = 255;

/** The entry has the subtable's index in place of two literals. */
export const KIND_SUBTABLE = 1 << ENTRY_KIND_SHIFT;
export const SUBTABLE_SHIFT = 8;
export const SUBTABLE_MASK = 0xffff;
/** The entry has the least length, and in place of a literal the number of extra bits that are still to be read. */
export const KIND_OPEN_LENGTH = 2 << ENTRY_KIND_SHIFT;
export const OPEN_BITS_SHIFT = 8;
export const OPEN_BITS_MASK = 255;

// Why `decodeSymbols` or `decodeLengths` stopped. An entry of any other kind stops the kernel, and its kind is the reason.
/** The next symbol has not arrived whole, or the output has reached OUTPUT_LIMIT. */
export const STOP_PAUSED = 0;
export const STOP_LIST_FULL = 1;
/** The block has ended, or its code lengths have. */
export const STOP_AT_END = 3;
export const STOP_INVALID_CODE = 4;
/** Only Deflate64 has this symbol. */
export const STOP_LONG_MATCH = 5;
export const STOP_INVALID_DISTANCE = 6;
export const KIND_END_OF_BLOCK = STOP_AT_END << ENTRY_KIND_SHIFT;
export const KIND_INVALID = STOP_INVALID_CODE << ENTRY_KIND_SHIFT;

export const DISTANCE_LEAST_SHIFT = 16;
export const DISTANCE_RARE = 1 << 15;
export const DISTANCE_CODE_BITS_SHIFT = 8;
export const DISTANCE_CODE_BITS_MASK = 31;
/** What each bit of a code adds to a distance's entry, whose two low fields both count it. */
export const DISTANCE_BIT_STEP = (1 << DISTANCE_CODE_BITS_SHIFT) + 1;

export const RUN_REPEATS = 1 << 28;
export const RUN_LENGTH_SHIFT = 24;
export const RUN_LENGTH_MASK = 15;
export const RUN_SIZE_MASK = 255;

export const LITERAL_INDEX_BITS = 11;
export const DISTANCE_INDEX_BITS = 8;
/** No code of the header code is longer. */
export const HEADER_INDEX_BITS = 7;

/** Each table is followed by its subtables. At least two symbols share each of those. */
export const LITERAL_TABLE = 0;
export const LITERAL_TABLE_BYTES =
  (4 << LITERAL_INDEX_BITS) + ((4 * LITERAL_SYMBOLS) << (MAX_CODE_BITS - LITERAL_INDEX_BITS - 1));
export const DISTANCE_TABLE = LITERAL_TABLE + LITERAL_TABLE_BYTES;
export const DISTANCE_TABLE_BYTES =
  (4 << DISTANCE_INDEX_BITS) + ((4 * DISTANCE_SYMBOLS) << (MAX_CODE_BITS - DISTANCE_INDEX_BITS - 1));

/** For each symbol, its entry as it would be with a code of no bits. The header's symbols come last. Core writes these. */
export const TEMPLATES = DISTANCE_TABLE + DISTANCE_TABLE_BYTES;
export const TEMPLATES_BYTES = 4 * (ALL_SYMBOLS + 32);
/** The code lengths of the block that is being decoded, a byte each. The distances' come straight after the literals'. */
export const CODE_LENGTHS = TEMPLATES + TEMPLATES_BYTES;
export const CODE_LENGTHS_BYTES = ALL_SYMBOLS + 64;

// While a table is built, its entries wait in rows, by the number of bits that they take. An item of a row is two words:
// the entry, and its code with the first bit lowest.
export const ITEM_BYTES = 8;
export const ITEM_CODE_OFFSET = 4;
/** In place of a code that has yet to be assigned. */
export const NO_CODE = -1;
/** A row may hold every symbol, and an entry for each match length as well. */
export const ROW_BYTES = ITEM_BYTES * (LITERAL_SYMBOLS + MAX_MATCH_BYTES);
export const ENTRY_ROWS = CODE_LENGTHS + CODE_LENGTHS_BYTES;
export const ENTRY_ROWS_BYTES = (MAX_CODE_BITS + 1) * ROW_BYTES;
/** A word for each row, which says where it ends. */
export const ROW_ENDS = ENTRY_ROWS + ENTRY_ROWS_BYTES;
export const ROW_ENDS_BYTES = 4 * (MAX_CODE_BITS + 1);

/** A word that goes with the tables: how much of their code's space the literals take. WebAssembly picks its loop by it. */
export const LITERAL_SPACE = ROW_ENDS + ROW_ENDS_BYTES;
export const LITERAL_SPACE_BYTES = 64;

/** The words in which a kernel says how far it came. These are their indexes. */
export const CURSOR = LITERAL_SPACE + LITERAL_SPACE_BYTES;
export const CURSOR_BYTES = 64;
export const CURSOR_BIT = 0;
export const CURSOR_OUTPUT = 1;
export const CURSOR_LISTED = 2;

/** The matches that `decodeSymbols` has left for core to copy. Each is four words, which have these indexes. */
export const MATCH_LIST = CURSOR + CURSOR_BYTES;
export const LISTED_OUTPUT = 0;
export const LISTED_DISTANCE = 1;
export const LISTED_SIZE = 2;
export const LISTED_BIT = 3;
export const LISTED_WORDS = 4;
export const MAX_LISTED_MATCHES = 128;
export const MATCH_LIST_BYTES = 4 * LISTED_WORDS * MAX_LISTED_MATCHES;

/** Kernels load and store whole vectors, so they may pass the end of the input or output by this much. */
export const OVERRUN_BYTES = 64;

export const INPUT = MATCH_LIST + MATCH_LIST_BYTES;
export const MAX_INPUT_BYTES = 1 << 16;
export const INPUT_BYTES = MAX_INPUT_BYTES + OVERRUN_BYTES;

/** The window, then a piece of new output, and room for the literal and match that cross the end of that piece. */
export const OUTPUT = INPUT + INPUT_BYTES;
export const OUTPUT_LIMIT = OUTPUT + WINDOW_BYTES + (1 << 18);
export const OUTPUT_BYTES = OUTPUT_LIMIT - OUTPUT + MAX_MATCH_BYTES + 6 + OVERRUN_BYTES;

/** Where the public checksum functions put their input, so as to disturb no stream. */
export const SUMMED = 512 << 10;
export const SUMMED_BYTES = 1 << 17;

export const INFLATE_WORKSPACE_BYTES = 1 << 20;
