// Decides what is tried for a slice, from samples and without coding any of it. The slice is cut into stretches of plain
// bytes and of arrays. These are then the candidates, of which the smallest is kept:
//
//   candidate                            is tried
//   1. One repeats block                 above level 1: if the slice has ordinary bytes, or else if a skim finds repeats
//   2. A block for each stretch          unless 1 comes out below the floor that was estimated for these
//      a. A direct block                 always: plain, planes or array, by the stretch's shape. It is stored if it grows
//      b. The same with plane repeats    above level 1, for an array: in each plane where a skim finds repeats
//      c. A repeats block                if 1 was tried, on several stretches with an array among them: always for plain
//                                        bytes, and for an array if a skim finds repeats
//   3. Stored blocks                     in place of 2, if that has an array and comes out larger than the slice
//
// Ordinary bytes are those that are neither arrays nor noise. A skim weighs repeats against the size without them, which
// for 2b and 2c is known only once 2a is coded. So for those the plan holds a rule, and not yet the answer.
import type { HfpKernels } from "../backend/backend.js";
import type { ArrayShape } from "../format/arrays.js";
import type { BlockSource } from "../format/block.js";
import { estimateDirectSize } from "./direct-size.js";
import { DIRECT_BLOCK_BYTES } from "./levels.js";
import { addStretch, planStretches, type Stretch } from "./plan-stretches.js";
import { isMostlyText } from "./samples.js";
import type { EncodeSettings } from "./settings.js";
import { isWorthSearching, type SearchRule, SKIM_OF_PLANE, skimOf } from "./skim.js";
import { LAST_HASTY_LEVEL, MAX_UNSEARCHED_SHARE, MIN_CODE_SHARE } from "./thresholds.js";

export interface SlicePlan {
  /** Candidate 1. */
  readonly triesRepeats: boolean;
  /** A repeats block of fewer bytes than this is kept at once. */
  readonly floorBytes: number;
  /** Candidate 2. */
  readonly blocks: readonly BlockPlan[];
  /** Candidate 3. Many small blocks that gain nothing could together pass `compressBound`. */
  readonly triesStored: boolean;
}

export interface BlockPlan extends BlockSource {
  /** For candidate 2a. None for plain bytes. */
  readonly shape: ArrayShape | undefined;
  /** Whether an array is written as a planes block, unless 2b makes an array block smaller. */
  readonly isPlanes: boolean;
  /** Candidate 2b. */
  readonly planeSearch: SearchRule;
  /** Candidate 2c. */
  readonly search: SearchRule;
}

export function planSlice({ backend, level, layout, coding }: EncodeSettings, source: BlockSource): SlicePlan {
  const isHasty = level > 1 && level <= LAST_HASTY_LEVEL;
  const parts = directParts(source).map((part) => planStretches(backend, part, layout));
  let stretches = parts.flat();
  if (isHasty && layout === "auto" && resemblesProgram(backend, stretches, source.size))
    stretches = parts.flatMap((part) => withoutTables(backend, part));
  const hasArrays = stretches.some(isArray);

  let triesRepeats = false;
  let floorBytes = 0;
  if (level > 1) {
    const [likelyBytes, leastBytes, ordinaryBytes] = estimateDirectSize(backend, stretches, isHasty);
    const rule = ordinaryBytes > MAX_UNSEARCHED_SHARE * source.size || skimOf(stretches);
    triesRepeats = isWorthSearching(backend, rule, source.at, source.size, likelyBytes);
    floorBytes = leastBytes;
  }

  const searchesStretches = triesRepeats && hasArrays && stretches.length > 1;
  const blocks: BlockPlan[] = [];
  for (const stretch of stretches) {
    const { at, size, offset, choice } = stretch;
    const shape = choice?.shape;
    blocks.push({
      at,
      size,
      offset,
      shape,
      isPlanes: shape !== undefined && coding === "table" && suitsPlanesBlock(shape),
      planeSearch: level > 1 && SKIM_OF_PLANE,
      search: searchesStretches && (shape === undefined || skimOf([stretch])),
    });
  }
  return { triesRepeats, floorBytes, blocks, triesStored: hasArrays };
}

/** Cuts a slice into the largest parts that a direct block may hold. */
export function directParts({ at, size, offset }: BlockSource): BlockSource[] {
  const parts: BlockSource[] = [];
  for (let done = 0; done < size; done += DIRECT_BLOCK_BYTES) {
    parts.push({ at: at + done, size: Math.min(size - done, DIRECT_BLOCK_BYTES), offset: offset + done });
  }
  return parts;
}

/** Whether there are arrays, among bytes that are neither arrays nor text. */
function resemblesProgram(backend: HfpKernels, stretches: Stretch[], sliceBytes: number): boolean {
  if (!stretches.some(isArray)) return false;
  const code = stretches.filter(({ at, size, choice }) => choice === undefined && !isMostlyText(backend, at, size));
  return code.reduce((sum, { size }) => sum + size, 0) > MIN_CODE_SHARE * sliceBytes;
}

/** Takes arrays with repeats, such as a program's tables, for plain bytes. The search of the slice does nearly as well. */
function withoutTables(backend: HfpKernels, stretches: Stretch[]): Stretch[] {
  const rest: Stretch[] = [];
  for (const stretch of stretches) {
    const { at, size, choice } = stretch;
    const isTable = choice !== undefined && isWorthSearching(backend, skimOf([stretch]), at, size, choice.ratio * size);
    addStretch(rest, isTable ? { ...stretch, choice: undefined } : stretch);
  }
  return rest;
}

function isArray({ choice }: Stretch): boolean {
  return choice !== undefined;
}

/** A planes block is quicker to split and join than an array block, and every release can read it. */
function suitsPlanesBlock({ width, channels, isBigEndian, order, rotation }: ArrayShape): boolean {
  return width % 2 === 0 && channels === 1 && !isBigEndian && order === 0 && rotation <= 1;
}
