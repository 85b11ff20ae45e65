// Chooses the blocks for one slice. The slice is turned into tokens a chunk at a time. A chunk joins the open block if
// one pair of codes for both is estimated to be cheaper than two, and otherwise starts the next. Each block is then
// written in whichever of the three types is smallest.
import { entropyBits } from "../../huffman/entropy.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import { STRATEGY_OPTIMAL } from "../../matches/regions.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { ALL_SYMBOLS, LITERAL_SYMBOLS, WINDOW_BYTES } from "../constants.js";
import type { BitWriter } from "../format/bit-writer.js";
import type { Stretch } from "../format/write-blocks.js";
import { findRuns } from "./find-runs.js";
import { effortAt } from "./levels.js";
import type { SliceSettings } from "./settings.js";
import { blockCounts, writeSmallestBlock } from "./smallest-block.js";
import { guessPrices, learnPrices } from "./token-prices.js";

/** Smaller chunks find changes in the data more exactly, but each takes about 2 µs to judge. */
const CHUNK_TOKENS = 4096;
/** Without a search, a chunk is coded so quickly that judging a smaller one would show. */
const LITERAL_CHUNK_BYTES = 1 << 15;
/** What a new block must save: its header, and a little for the time that its tables take at both ends. */
const BLOCK_PRICE_BITS = 8 * 90;

const joinedCounts = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);

/** Whether a full window has gone by with under four bytes to a token, so that long matches are rare. */
function isPlain(bytes: number, tokens: number): boolean {
  return bytes >= WINDOW_BYTES && bytes < 4 * tokens;
}

function estimateBits(counts: Int32Array): number {
  return entropyBits(counts, 0, LITERAL_SYMBOLS) + entropyBits(counts, LITERAL_SYMBOLS, ALL_SYMBOLS);
}

/** Codes the workspace's bytes from `start` up to `end`. What lies before them in the source is their history. */
export function encodeBlocks(
  settings: SliceSettings,
  writer: BitWriter,
  start: number,
  end: number,
  isLast: boolean,
): void {
  const { kernels, matches, windowBytes } = settings;
  const { workspace } = kernels;
  const { counts, search, source } = workspace;
  const effort = matches === "any" ? effortAt(settings.level, end - source.at) : undefined;
  const isPriced = effort?.strategy === STRATEGY_OPTIMAL;

  function nextChunk(at: number, tokensStart: number): Stretch {
    if (matches === "none") {
      const size = Math.min(end - at, LITERAL_CHUNK_BYTES);
      kernels.countBytes(at, size, counts.byteOffset);
      counts.fill(0, BYTE_VALUES);
      return { start: at, end: at + size, tokensStart, tokensEnd: tokensStart };
    }
    workspace.tokensEnd[0] = tokensStart;
    const tokenLimit = tokensStart + TOKEN_BYTES * CHUNK_TOKENS;
    const chunkEnd =
      matches === "runs" ? findRuns(workspace, at, end, tokenLimit) : kernels.findTokens(at, end, tokenLimit);
    const tokensEnd = workspace.tokensEnd[0];
    kernels.countTokens(tokensStart, tokensEnd);
    if (isPriced) learnPrices(workspace);
    return { start: at, end: chunkEnd, tokensStart, tokensEnd };
  }

  if (isPriced) {
    // A trial of the first chunk replaces the guess with real prices.
    guessPrices(workspace, start, end);
    search.start(effort, source.at, end, windowBytes);
    nextChunk(start, workspace.tokensAt);
  }
  if (effort !== undefined) search.start(effort, source.at, end, windowBytes);

  let block = nextChunk(start, workspace.tokensAt);
  blockCounts.set(counts);
  let blockBits = block.end < end ? estimateBits(blockCounts) : 0;
  while (block.end < end) {
    const chunk = nextChunk(block.end, block.tokensEnd);
    if (
      effort?.plainTables !== undefined &&
      isPlain(chunk.end - start, (chunk.tokensEnd - workspace.tokensAt) / TOKEN_BYTES)
    ) {
      search.limitTables(effort.plainTables);
    }
    for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++) joinedCounts[symbol] = blockCounts[symbol] + counts[symbol];
    const chunkBits = estimateBits(counts);
    const joinedBits = estimateBits(joinedCounts);
    if (joinedBits < blockBits + chunkBits + BLOCK_PRICE_BITS) {
      block.end = chunk.end;
      block.tokensEnd = chunk.tokensEnd;
      blockCounts.set(joinedCounts);
      blockBits = joinedBits;
    } else {
      writeSmallestBlock(settings, writer, block, false);
      block = chunk;
      blockCounts.set(counts);
      blockBits = chunkBits;
    }
  }
  writeSmallestBlock(settings, writer, block, isLast);
}
