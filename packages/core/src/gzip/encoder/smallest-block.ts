// Writes a block in whichever of DEFLATE's three types is smallest.

import type { BitWriter } from "../../huffman/bit-writer.js";
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { MAX_PACKED_CODE_BITS } from "../../huffman/regions.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LITERAL_SYMBOLS,
  MAX_CODE_BITS,
} from "../constants.js";
import { BLOCK_START_BITS, planHeader } from "../format/block-header.js";
import {
  EXTRA_BITS,
  FIXED_LENGTHS,
  type Stretch,
  storedBits,
  writeCodedBlock,
  writeStoredBlocks,
} from "../format/write-blocks.js";
import type { SliceSettings } from "./settings.js";

/** How often each symbol occurs in the block that is to be written. */
export const blockCounts: Int32Array = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const blockLiteralCounts = /* @__PURE__ */ blockCounts.subarray(0, LITERAL_SYMBOLS);
const blockDistanceCounts = /* @__PURE__ */ blockCounts.subarray(LITERAL_SYMBOLS);
const dynamicLengths = /* @__PURE__ */ new Uint8Array(ALL_SYMBOLS);
const literalLengths = /* @__PURE__ */ dynamicLengths.subarray(0, LITERAL_SYMBOLS);
const distanceLengths = /* @__PURE__ */ dynamicLengths.subarray(LITERAL_SYMBOLS);

/** Fewer tokens hardly ever repay a header, and trying one takes longer than finding them did. */
const MIN_DYNAMIC_TOKENS = 48;

/** The same for tokens that have not been counted. The caller sees to it that they do not take more than storing. */
export function writeTokensAsBlock(settings: SliceSettings, writer: BitWriter, block: Stretch, isLast: boolean): void {
  const { kernels } = settings;
  if (block.tokensEnd - block.tokensStart < MIN_DYNAMIC_TOKENS * TOKEN_BYTES) {
    writeCodedBlock(kernels, writer, block, { lengths: FIXED_LENGTHS, header: undefined, bits: 0 }, isLast);
    return;
  }
  kernels.countTokens(block.tokensStart, block.tokensEnd);
  blockCounts.set(kernels.workspace.counts);
  writeSmallestBlock(settings, writer, block, isLast);
}

/** Writes the block whose symbols are in `blockCounts`. */
export function writeSmallestBlock(
  { kernels, hasFixedCodes }: SliceSettings,
  writer: BitWriter,
  block: Stretch,
  isLast: boolean,
): void {
  blockCounts[END_OF_BLOCK] = 1;
  let extraBits = 0;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol < ALL_SYMBOLS; symbol++)
    extraBits += blockCounts[symbol] * EXTRA_BITS[symbol];
  let fixedBits = 0;
  for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++)
    fixedBits = (fixedBits + Math.imul(blockCounts[symbol], FIXED_LENGTHS[symbol])) | 0;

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
  const dynamicBits = hasFixedCodes ? Infinity : header.bits + bits;

  if (storedBits(block.end - block.start) <= BLOCK_START_BITS + Math.min(fixedBits, dynamicBits) + extraBits) {
    writeStoredBlocks(writer, block.start, block.end, isLast);
  } else if (fixedBits <= dynamicBits) {
    writeCodedBlock(kernels, writer, block, { lengths: FIXED_LENGTHS, header: undefined, bits: fixedBits }, isLast);
  } else {
    writeCodedBlock(kernels, writer, block, { lengths: dynamicLengths, header, bits }, isLast);
  }
}
