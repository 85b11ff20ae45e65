// Chooses the blocks for one slice. The slice is turned into tokens a chunk at a time. A chunk joins the open block if
// one pair of codes for both is estimated to be cheaper than two, and otherwise starts the next. Each block is then
// written in whichever of the three types is smallest.

import type { BitWriter } from "../../huffman/bit-writer.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { ALL_SYMBOLS } from "../constants.js";
import type { Stretch } from "../format/write-blocks.js";
import { findRuns } from "./find-runs.js";
import type { SliceSettings } from "./settings.js";
import { searchSlice } from "./slice-search.js";
import { blockCounts, writeSmallestBlock } from "./smallest-block.js";
import { countMatches, estimateBits } from "./token-prices.js";

/** Smaller chunks find changes in the data more exactly, but each takes about 2 µs to judge. */
const CHUNK_TOKENS = 4096;
/** Without a search, a chunk is coded so quickly that judging a smaller one would show. */
const LITERAL_CHUNK_BYTES = 1 << 15;
/** What a new block must save: its header, and a little for the time that its tables take at both ends. */
const BLOCK_PRICE_BITS = 8 * 90;

/** For a caller that takes more trouble over blocks. */
export interface Blocking {
  readonly chunkTokens?: number;
  readonly priceBits?: number;
  /** Sees each block while its symbols are in `blockCounts`. */
  onBlock?(block: Stretch): void;
}

const joinedCounts = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);

/** Codes the workspace's bytes from `start` up to `end`. What lies before them in the source is their history. */
export function encodeBlocks(
  settings: SliceSettings,
  writer: BitWriter,
  start: number,
  end: number,
  isLast: boolean,
  { chunkTokens = CHUNK_TOKENS, priceBits = BLOCK_PRICE_BITS, onBlock }: Blocking = {},
): void {
  const { kernels, matches } = settings;
  const { workspace } = kernels;
  const { counts } = workspace;
  const findTokens = matches === "any" ? searchSlice(settings, start, end) : undefined;
  let matchCount = 0;

  function nextChunk(at: number, tokensStart: number): Stretch {
    if (matches === "none") {
      const size = Math.min(end - at, LITERAL_CHUNK_BYTES);
      kernels.countBytes(at, size, counts.byteOffset);
      counts.fill(0, BYTE_VALUES);
      return { start: at, end: at + size, tokensStart, tokensEnd: tokensStart };
    }
    workspace.tokensEnd[0] = tokensStart;
    const tokenLimit = tokensStart + TOKEN_BYTES * chunkTokens;
    const chunkEnd = findTokens?.(at, tokenLimit, matchCount) ?? findRuns(workspace, at, end, tokenLimit);
    const tokensEnd = workspace.tokensEnd[0];
    kernels.countTokens(tokensStart, tokensEnd);
    matchCount += countMatches(counts);
    return { start: at, end: chunkEnd, tokensStart, tokensEnd };
  }

  let block = nextChunk(start, workspace.tokensAt);
  blockCounts.set(counts);
  let blockBits = block.end < end ? estimateBits(blockCounts) : 0;
  while (block.end < end) {
    const chunk = nextChunk(block.end, block.tokensEnd);
    for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++) joinedCounts[symbol] = blockCounts[symbol] + counts[symbol];
    const chunkBits = estimateBits(counts);
    const joinedBits = estimateBits(joinedCounts);
    if (joinedBits < blockBits + chunkBits + priceBits) {
      block.end = chunk.end;
      block.tokensEnd = chunk.tokensEnd;
      blockCounts.set(joinedCounts);
      blockBits = joinedBits;
    } else {
      onBlock?.(block);
      writeSmallestBlock(settings, writer, block, false);
      block = chunk;
      blockCounts.set(counts);
      blockBits = chunkBits;
    }
  }
  onBlock?.(block);
  writeSmallestBlock(settings, writer, block, isLast);
}
