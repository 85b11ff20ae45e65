import type { ByteKernels } from "../../huffman/byte-kernels.js";
import { CODE_BOOK, CODE_BOOK_BYTES } from "../../huffman/regions.js";
import { SETTINGS, STATE_RUN_BYTES } from "../../matches/regions.js";
import { SearchControls } from "../../matches/search.js";
import { type Memory, memoryOver, type Region, regionOf, wordsOf } from "../../memory.js";
import { FIRST_LENGTH_SYMBOL, MAX_MATCH_BYTES, VALID_LITERAL_SYMBOLS, WINDOW_BYTES } from "../constants.js";
import { type ChecksumKernels, writeCrcTables } from "./checksums.js";
import {
  CODES,
  CODES_BYTES,
  DEFLATED,
  DEFLATED_BYTES,
  LENGTH_TOKENS,
  LENGTH_TOKENS_BYTES,
  SLICE_BYTES,
  SLICE_TOKENS,
  SOURCE,
  TOKEN_COUNT_ROW_BYTES,
  TOKEN_COUNTS,
  TOKEN_EXTRA_SHIFT,
  TOKEN_SYMBOL_SHIFT,
  TOKENS_END,
  TOKENS_END_BYTES,
} from "./deflate-map.js";
import { lengthRange } from "./ranges.js";

/** The hot loops that deflating needs. deflate-map.ts draws a token. */
export interface DeflateKernels extends ByteKernels, ChecksumKernels {
  readonly workspace: DeflateWorkspace;
  /**
   * Searches from `start`, as the workspace's search has been set up, and appends tokens until they pass `tokenLimit`
   * or the input reaches `end`. Returns how far the input has been turned into tokens.
   */
  findTokens(start: number, end: number, tokenLimit: number): number;
  /** Fills the workspace's counts from the tokens between two addresses. */
  countTokens(start: number, end: number): void;
  /** Writes those tokens under the workspace's codes from a bit position, as `BitWriter` does, and returns the next. */
  writeTokens(start: number, end: number, bit: number): number;
}

export interface DeflateWorkspace extends Memory {
  readonly source: Region;
  readonly deflated: Region;
  /** Where bytes from outside are put to be checksummed. Between slices, the source is free for that. */
  readonly summed: Region;
  readonly codes: Int32Array;
  readonly codeBook: Int32Array;
  readonly counts: Int32Array;
  readonly tokensAt: number;
  /** One word: where the tokens end. */
  readonly tokensEnd: Int32Array;
  /** One word, to which the search adds the bytes that it finds to be in runs. */
  readonly runBytes: Int32Array;
  readonly search: SearchControls;
}

export const TOKEN_BYTES = 4;

export function createDeflateWorkspace(buffer: ArrayBuffer): DeflateWorkspace {
  const memory = memoryOver(buffer);
  writeCrcTables(memory);
  // The last symbol comes last, so the longest match gets its own symbol and not the top of the range before.
  const lengthTokens = wordsOf(memory, LENGTH_TOKENS, LENGTH_TOKENS_BYTES);
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < VALID_LITERAL_SYMBOLS; symbol++) {
    const [least, extraBits] = lengthRange(symbol);
    for (let extra = 0; extra < 1 << extraBits; extra++)
      lengthTokens[least + extra] = (extra << TOKEN_EXTRA_SHIFT) | ((1 << TOKEN_SYMBOL_SHIFT) * symbol);
  }
  const source = regionOf(memory, SOURCE, WINDOW_BYTES + SLICE_BYTES);
  return {
    ...memory,
    source,
    summed: source,
    deflated: regionOf(memory, DEFLATED, DEFLATED_BYTES),
    codes: wordsOf(memory, CODES, CODES_BYTES),
    codeBook: wordsOf(memory, CODE_BOOK, CODE_BOOK_BYTES),
    counts: wordsOf(memory, TOKEN_COUNTS, TOKEN_COUNT_ROW_BYTES),
    tokensAt: SLICE_TOKENS,
    tokensEnd: wordsOf(memory, TOKENS_END, TOKENS_END_BYTES),
    runBytes: wordsOf(memory, SETTINGS + STATE_RUN_BYTES, 4),
    search: new SearchControls(memory, { windowBytes: WINDOW_BYTES, maxMatchBytes: MAX_MATCH_BYTES }),
  };
}
