// Codes a slice with the kernels' match search.
import { STRATEGY_FAST, STRATEGY_OPTIMAL } from "../../matches/regions.js";
import type { EncodeKernels } from "../backend/encode-kernels.js";
import { PACKED, SOURCE, SPILL_BYTES } from "../backend/encode-map.js";
import type { Inheritance } from "../format/fields.js";
import { type Blocks, encodeBlocks, type FindSequences } from "./encode-blocks.js";
import { LEVELS, type Level } from "./levels.js";
import { findAndLearn, guessPrices } from "./prices.js";

/** Larger tables than these outgrow the cache. On short input, halving them saves a sixth of the time and costs under 1%. */
const CACHED_HASH_BITS = 16;
const SHORT_BYTES = 1 << 20;
/** Input is monotonous if a sequence takes fewer bits than this, with its literals. */
const MONOTONOUS_SEQUENCE_BITS = 14;
/** The highest level that needs no prices. */
const RIVAL_LEVEL = 12;

/** The slice lies between two addresses, and its history starts at SOURCE. */
export function searchSlice(
  kernels: EncodeKernels,
  level: Level,
  start: number,
  end: number,
  inherited: Inheritance,
  isLast: boolean,
): Blocks {
  const { search, bytes } = kernels.workspace;
  const encode = (find: FindSequences): Blocks => encodeBlocks(kernels, start, end, find, inherited, isLast);
  const isShort = level.strategy === STRATEGY_FAST && level.hashBits > CACHED_HASH_BITS && end - SOURCE < SHORT_BYTES;
  search.start(isShort ? { ...level, hashBits: level.hashBits - 1 } : level, SOURCE, end, level.windowBytes);
  if (level.strategy !== STRATEGY_OPTIMAL)
    return encode((block, blockEnd) => kernels.findSequences(block, blockEnd, PACKED));

  bytes.fill(0, end, end + SPILL_BYTES);
  guessPrices(kernels, start, end);
  const optimal = encode((block, blockEnd) => findAndLearn(kernels, block, blockEnd));
  if (8 * (optimal.end - PACKED) >= MONOTONOUS_SEQUENCE_BITS * optimal.sequenceCount) return optimal;
  // On such input, as a list of numbers, prices confirm themselves: what is in use is so cheap that nothing else is tried,
  // though it would soon be cheaper. So it is coded lazily too, and the smaller result is kept.
  const saved = bytes.slice(PACKED, optimal.end);
  const lazy = searchSlice(kernels, LEVELS[RIVAL_LEVEL - 1], start, end, inherited, isLast);
  if (lazy.end < optimal.end) return lazy;
  bytes.set(saved, PACKED);
  return optimal;
}
