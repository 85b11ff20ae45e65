// Level 10. The optimal strategy finds the cheapest tokens for given prices, but the true prices are those of the codes that
// those very tokens lead to. So level 9 first gives a slice's blocks and their counts. The slice is then searched again with
// trees, each block at the prices of its own last counts, twice over.
import { BitWriter } from "../../huffman/bit-writer.js";
import type { Stretch } from "../format/write-blocks.js";
import { encodeBlocks } from "./encode-blocks.js";
import { TREE_EFFORT } from "./levels.js";
import type { SliceSettings } from "./settings.js";
import { blockCounts, writeSmallestBlock } from "./smallest-block.js";
import { setPrices } from "./token-prices.js";

/** One pass would give 0.1% more, and four 0.01% less. */
const PASSES = 2;
/** Finer than at the other levels, which gains 0.2%. */
const BLOCKING = { chunkTokens: 1024, priceBits: 300 };

/** As `encodeBlocks`, but to the address `output`. */
export function encodeSmallest(
  settings: SliceSettings,
  output: number,
  start: number,
  end: number,
  isLast: boolean,
): BitWriter {
  const { kernels, windowBytes } = settings;
  const { workspace } = kernels;
  const { counts, deflated, search, source, tokensAt, tokensEnd } = workspace;
  const blocks: { start: number; end: number; counts: Int32Array }[] = [];
  let writer = new BitWriter(workspace, output);
  const onBlock = (block: Stretch): number => blocks.push({ ...block, counts: blockCounts.slice() });
  encodeBlocks(settings, writer, start, end, isLast, { ...BLOCKING, onBlock });
  const firstBit = writer.bit;

  for (let pass = 0; pass < PASSES; pass++) {
    writer = new BitWriter(workspace, output);
    search.start({ ...TREE_EFFORT, unpromisingPrice: -8 }, source.at, end, windowBytes);
    for (const block of blocks) {
      setPrices(search, block.counts);
      tokensEnd[0] = tokensAt;
      kernels.findTokens(block.start, block.end, deflated.at);
      kernels.countTokens(tokensAt, tokensEnd[0]);
      block.counts.set(counts);
      blockCounts.set(counts);
      const stretch = { ...block, tokensStart: tokensAt, tokensEnd: tokensEnd[0] };
      writeSmallestBlock(settings, writer, stretch, isLast && block.end === end);
    }
  }
  if (writer.bit <= firstBit) return writer;
  // Level 9 has strategies for runs and lists, which trees do not always beat.
  writer = new BitWriter(workspace, output);
  encodeBlocks(settings, writer, start, end, isLast);
  return writer;
}
