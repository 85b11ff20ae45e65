// Chooses the blocks for one slice. The slice is turned into tokens a chunk at a time. A chunk joins the open block if
// one pair of codes for both is estimated to be cheaper than two, and otherwise starts the next. Each block is then
// written in whichever of the three types is smallest.
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { entropyBits } from "../../huffman/entropy.js";
import { BYTE_VALUES, MAX_PACKED_CODE_BITS } from "../../huffman/regions.js";
import { STRATEGY_OPTIMAL } from "../../matches/regions.js";
import { type DeflateKernels, TOKEN_BYTES } from "../backend/deflate-kernels.js";
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  MAX_CODE_BITS,
  WINDOW_BYTES,
} from "../constants.js";
import type { BitWriter } from "../format/bit-writer.js";
import { planHeader, writeFixedLengths } from "../format/block-header.js";
import { EXTRA_BITS, type Stretch, storedBits, writeCodedBlock, writeStoredBlocks } from "../format/write-blocks.js";
import type { DeflateEffort } from "./levels.js";
import { guessPrices, learnPrices } from "./token-prices.js";

/** Smaller chunks find changes in the data more exactly, but each takes about 2 µs to judge. */
const CHUNK_TOKENS = 4096;
/** Without a search, a chunk is coded so quickly that judging a smaller one would show. */
const LITERAL_CHUNK_BYTES = 1 << 15;
/** What a new block must save: its header, and a little for the time that its tables take at both ends. */
const BLOCK_PRICE_BITS = 8 * 90;

const blockCounts = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const blockLiteralCounts = /* @__PURE__ */ blockCounts.subarray(0, LITERAL_SYMBOLS);
const blockDistanceCounts = /* @__PURE__ */ blockCounts.subarray(LITERAL_SYMBOLS);
const joinedCounts = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const dynamicLengths = /* @__PURE__ */ new Uint8Array(ALL_SYMBOLS);
const literalLengths = /* @__PURE__ */ dynamicLengths.subarray(0, LITERAL_SYMBOLS);
const distanceLengths = /* @__PURE__ */ dynamicLengths.subarray(LITERAL_SYMBOLS);
const fixedLengths = /* @__PURE__ */ writeFixedLengths(/* @__PURE__ */ new Uint8Array(ALL_SYMBOLS));

/** Whether a full window has gone by with under four bytes to a token, so that long matches are rare. */
function isPlain(bytes: number, tokens: number): boolean {
  return bytes >= WINDOW_BYTES && bytes < 4 * tokens;
}

function estimateBits(counts: Int32Array): number {
  return entropyBits(counts, 0, LITERAL_SYMBOLS) + entropyBits(counts, LITERAL_SYMBOLS, ALL_SYMBOLS);
}

/** Codes the workspace's bytes from `start` up to `end`. Without an effort, it looks for no matches. */
export function encodeBlocks(
  kernels: DeflateKernels,
  writer: BitWriter,
  effort: DeflateEffort | undefined,
  start: number,
  end: number,
  isLast: boolean,
): void {
  const { workspace } = kernels;
  const { counts, search, source } = workspace;
  const isPriced = effort?.strategy === STRATEGY_OPTIMAL;

  function nextChunk(at: number, tokensStart: number): Stretch {
    if (effort === undefined) {
      const size = Math.min(end - at, LITERAL_CHUNK_BYTES);
      kernels.countBytes(at, size, counts.byteOffset);
      counts.fill(0, BYTE_VALUES);
      return { start: at, end: at + size, tokensStart, tokensEnd: tokensStart };
    }
    workspace.tokensEnd[0] = tokensStart;
    const chunkEnd = kernels.findTokens(at, end, tokensStart + TOKEN_BYTES * CHUNK_TOKENS);
    const tokensEnd = workspace.tokensEnd[0];
    kernels.countTokens(tokensStart, tokensEnd);
    if (isPriced) learnPrices(workspace);
    return { start: at, end: chunkEnd, tokensStart, tokensEnd };
  }

  if (isPriced) {
    // A trial of the first chunk replaces the guess with real prices.
    guessPrices(workspace, start, end);
    search.start(effort, source.at, end);
    nextChunk(start, workspace.tokensAt);
  }
  if (effort !== undefined) search.start(effort, source.at, end);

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
      writeSmallestBlock(kernels, writer, block, false);
      block = chunk;
      blockCounts.set(counts);
      blockBits = chunkBits;
    }
  }
  writeSmallestBlock(kernels, writer, block, isLast);
}

/** Writes the block whose symbols are in `blockCounts`. */
function writeSmallestBlock(kernels: DeflateKernels, writer: BitWriter, block: Stretch, isLast: boolean): void {
  blockCounts[END_OF_BLOCK] = 1;
  let extraBits = 0;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < ALL_SYMBOLS; symbol++)
    extraBits += blockCounts[symbol] * EXTRA_BITS[symbol];
  let fixedBits = 0;
  for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++)
    fixedBits = (fixedBits + Math.imul(blockCounts[symbol], fixedLengths[symbol])) | 0;

  // Some readers refuse a code that is not complete, and it takes two symbols to be that.
  if (block.start === block.end) blockCounts[0] = 1;
  let distanceSymbols = 0;
  for (let symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) if (blockDistanceCounts[symbol] > 0) distanceSymbols++;
  for (; distanceSymbols < 2; distanceSymbols++) blockDistanceCounts[blockDistanceCounts.indexOf(0)] = 1;
  const maxBits = block.tokensEnd > block.tokensStart ? MAX_CODE_BITS : MAX_PACKED_CODE_BITS;
  const bits =
    optimalCodeLengths(blockLiteralCounts, maxBits, literalLengths) +
    optimalCodeLengths(blockDistanceCounts, MAX_CODE_BITS, distanceLengths);
  const header = planHeader(dynamicLengths);

  if (storedBits(block.end - block.start) <= 3 + Math.min(fixedBits, header.bits + bits) + extraBits) {
    writeStoredBlocks(writer, block.start, block.end, isLast);
  } else if (fixedBits <= header.bits + bits) {
    writeCodedBlock(kernels, writer, block, { lengths: fixedLengths, header: undefined, bits: fixedBits }, isLast);
  } else {
    writeCodedBlock(kernels, writer, block, { lengths: dynamicLengths, header, bits }, isLast);
  }
}
