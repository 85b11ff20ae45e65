// The workspace for deflating. Each region NAME is NAME_BYTES long. The AssemblyScript imports this file. The
// regions of huffman/regions.ts come first, then the tables here, the checksums' regions and the match search's.
//
// The search's matches become tokens: a word for each symbol that will be written, with the value of its extra bits.
// Counting and writing them are then loops without branches, whatever the mix of literals and matches.
//
//   token   | value of the extra bits 16 | 4 * symbol 16 |      a distance's symbol counts from LITERAL_SYMBOLS
import { CODE_BOOK, CODE_BOOK_BYTES } from "../../huffman/regions.js";
import { BUCKET_BYTES, HASH_TABLES, MAX_TABLES } from "../../matches/regions.js";
import { ALL_SYMBOLS, MAX_MATCH_BYTES, WINDOW_BYTES } from "../constants.js";

/** Shifted so, a symbol is the offset of its word among the codes and the counts. */
export const TOKEN_SYMBOL_SHIFT = 2;
export const TOKEN_SYMBOL_MASK = 0xffff;
export const TOKEN_EXTRA_SHIFT = 16;
/** For loading the extra bits by themselves. */
export const TOKEN_EXTRA_OFFSET = TOKEN_EXTRA_SHIFT >> 3;

/** Input is coded in slices of this size, each with the window before it. */
export const SLICE_BYTES = 1 << 19;
/** Kernels load and store whole vectors, and trees compare whole matches, so they may pass the end of a region by this much. */
const SPILL_BYTES = 384;

/** For each symbol of the block that is being written, its code entry, as huffman/entries.ts draws it. */
export const CODES = CODE_BOOK + CODE_BOOK_BYTES;
export const CODES_BYTES = 4 * ALL_SYMBOLS;
/** The token for each match length. Core writes these once. */
export const LENGTH_TOKENS = CODES + CODES_BYTES;
export const LENGTH_TOKENS_BYTES = 4 * (MAX_MATCH_BYTES + 14);
/** Four rows with a counter for each symbol. `countTokens` leaves their sum in the first. */
export const TOKEN_COUNTS = LENGTH_TOKENS + LENGTH_TOKENS_BYTES;
export const TOKEN_COUNT_ROW_BYTES = 4 * ALL_SYMBOLS;
export const TOKEN_COUNTS_BYTES = 4 * TOKEN_COUNT_ROW_BYTES;
/** A word with the address at which the tokens end. */
export const TOKENS_END = TOKEN_COUNTS + TOKEN_COUNTS_BYTES;
export const TOKENS_END_BYTES = 64;

export const DEFLATE_HASH_TABLES_BYTES = (MAX_TABLES * BUCKET_BYTES) << 14;
/** Trees have their roots in the first table, and their nodes in the second. */
export const TREE_NODES = HASH_TABLES + (BUCKET_BYTES << 14);

/** The window, and then the slice. */
export const SOURCE = HASH_TABLES + DEFLATE_HASH_TABLES_BYTES;
export const SOURCE_BYTES = WINDOW_BYTES + SLICE_BYTES + SPILL_BYTES;
export const SLICE_TOKENS = SOURCE + SOURCE_BYTES;
export const SLICE_TOKENS_BYTES = 4 * SLICE_BYTES + SPILL_BYTES;
/** No block is written that is larger than it would be stored, so this leaves room for the longest header and a trailer. */
export const DEFLATED = SLICE_TOKENS + SLICE_TOKENS_BYTES;
export const DEFLATED_BYTES = SLICE_BYTES + (1 << 18);

export const DEFLATE_WORKSPACE_BYTES = DEFLATED + DEFLATED_BYTES;
