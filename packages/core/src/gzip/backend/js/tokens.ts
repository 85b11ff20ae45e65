// Makes, counts and writes the tokens that deflate-map.ts draws.

import { runSearcher } from "#copy/matches/js/run-search.js";
import { searcher, treeSearcher } from "#copy/matches/js/searcher.js";
import { CODE_EXTRA_BITS_SHIFT, CODE_LENGTH_MASK, CODE_SHIFT } from "../../../huffman/entries.js";
import type { Memory } from "../../../memory.js";
import { ALL_SYMBOLS } from "../../constants.js";
import type { DeflateKernels } from "../deflate-kernels.js";
import {
  CODES,
  TOKEN_COUNTS,
  TOKEN_EXTRA_SHIFT,
  TOKEN_SYMBOL_MASK,
  TOKEN_SYMBOL_SHIFT,
  TOKENS_END,
  TREE_NODES,
} from "../deflate-map.js";
import { distanceSymbol, putLiterals, putMatch } from "../put-tokens.js";

const COUNTS = TOKEN_COUNTS >> 2;

export function tokenKernels(memory: Memory): Pick<DeflateKernels, "findTokens" | "countTokens" | "writeTokens"> {
  const search = searcher(memory, runSearcher(memory), treeSearcher(memory, TREE_NODES));

  /** Its positions are word indexes. */
  const sink = {
    token: 0,
    limit: 0,
    add(anchor: number, match: number, matchBytes: number, distance: number): void {
      const token = putLiterals(memory.words, sink.token, memory.bytes, anchor, match);
      sink.token = putMatch(memory.words, token, matchBytes, distance);
    },
    isFull: (): boolean => sink.token >= sink.limit,
    keepsRecentDistances: (): boolean => false,
    distanceCode: distanceSymbol,
  };

  return {
    findTokens(start: number, end: number, tokenLimit: number): number {
      const { words } = memory;
      sink.token = words[TOKENS_END >> 2] >> 2;
      sink.limit = tokenLimit >> 2;
      const anchor = search(sink, start, end);
      const reached = sink.isFull() ? anchor : end;
      words[TOKENS_END >> 2] = putLiterals(words, sink.token, memory.bytes, anchor, reached) << 2;
      return reached;
    },

    countTokens(start: number, end: number): void {
      const { words } = memory;
      words.fill(0, COUNTS, COUNTS + ALL_SYMBOLS);
      for (let token = start >> 2, last = end >> 2; token < last; token++)
        words[COUNTS + ((words[token] & TOKEN_SYMBOL_MASK) >> TOKEN_SYMBOL_SHIFT)]++;
    },

    // `pending` holds the bits of the byte at `at` so far. A store takes 25 bits more, so a longer token takes two.
    writeTokens(start: number, end: number, startBit: number): number {
      const { bytes, words, view } = memory;
      let at = startBit >> 3;
      let pending = bytes[at] | 0;
      let count = startBit & 7;
      for (let index = start >> 2, last = end >> 2; index < last; index++) {
        const token = words[index];
        const code = words[(CODES >> 2) + ((token & TOKEN_SYMBOL_MASK) >> TOKEN_SYMBOL_SHIFT)];
        const value = (code >> CODE_SHIFT) | ((token >> TOKEN_EXTRA_SHIFT) << code);
        const bitCount = (code + (code >> CODE_EXTRA_BITS_SHIFT)) & CODE_LENGTH_MASK;
        pending |= value << count;
        view.setInt32(at, pending, true);
        if (bitCount > 24) {
          pending = value >> (16 - count);
          at += 2;
          count -= 16;
          view.setInt32(at, pending, true);
        }
        count = (count + bitCount) | 0;
        at = (at + (count >> 3)) | 0;
        pending >>= count & 24;
        count &= 7;
      }
      bytes[at] = pending;
      return at * 8 + count;
    },
  };
}
