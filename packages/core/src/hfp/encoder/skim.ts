// Tells whether a search for repeats is likely to pay, in a small share of the time that one takes. Arrays and noise
// mostly have no repeats, and the search of a high level would spend longest on just such data.
//
// The skim is the fast search, which strides over bytes without matches. Nothing is coded: the matches are only counted,
// a piece at a time, until there is proof enough.
import { STRATEGY_FAST } from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";
import { FAST_SKIP_PERIOD_BYTES } from "../../matches/tuning.js";
import type { HfpKernels } from "../backend/backend.js";
import { setRecord } from "../backend/workspace.js";
import { MAX_SEQUENCES } from "../constants.js";
import { restorePadding, savePadding, startSearch } from "./encode-repeats.js";
import type { Stretch } from "./plan-stretches.js";
import {
  ENOUGH_COVERED_SHARE,
  ENOUGH_OF_CODED_BYTES,
  ENOUGH_OF_INPUT,
  MAX_PLANE_SKIM_SEQUENCES,
  MIN_SKIMMED_CODED_BYTES,
  RECURRING_NUMBER_BYTES,
  RECURRING_STRING_BYTES,
  SEQUENCE_PRICE_BYTES,
} from "./thresholds.js";

/** The search looks at about one position in 2 ** this many, and its table has room for those. */
const SPARSENESS_BITS = 4;

export interface Skim {
  readonly hashBytes: number;
  /** Matches that cover this share of the bytes are proof too, whatever they seem to save. */
  readonly coveredShare: number;
  /** The skim gives up after this many matches. */
  readonly maxSequences: number;
}

const SKIM_FOR_NUMBERS: Skim = {
  hashBytes: RECURRING_NUMBER_BYTES,
  coveredShare: ENOUGH_COVERED_SHARE,
  maxSequences: Infinity,
};
const SKIM_FOR_STRINGS: Skim = {
  hashBytes: RECURRING_STRING_BYTES,
  coveredShare: 1,
  maxSequences: Infinity,
};
export const SKIM_OF_PLANE: Skim = {
  hashBytes: RECURRING_STRING_BYTES,
  coveredShare: 1,
  maxSequences: MAX_PLANE_SKIM_SEQUENCES,
};

/** Whether some bytes are searched for repeats: always, never, or only if this skim finds some. */
export type SearchRule = boolean | Skim;

function numbersMayRecur({ choice }: Stretch): boolean {
  return choice === undefined || (choice.shape.width >= RECURRING_NUMBER_BYTES && choice.shape.order === 0);
}

export function skimOf(stretches: readonly Stretch[]): Skim {
  return stretches.some(numbersMayRecur) ? SKIM_FOR_NUMBERS : SKIM_FOR_STRINGS;
}

/** `codedBytes` is about what the bytes take without a search. */
export function isWorthSearching(
  backend: HfpKernels,
  rule: SearchRule,
  at: number,
  size: number,
  codedBytes: number,
): boolean {
  if (typeof rule === "boolean") return rule;
  if (codedBytes < MIN_SKIMMED_CODED_BYTES) return false;
  const { batch } = backend.workspace;
  const end = at + size;
  const enoughBytes = Math.min(ENOUGH_OF_INPUT * size, ENOUGH_OF_CODED_BYTES * codedBytes);
  const hashBits = Math.max(12, 32 - Math.clz32(size - 1) - SPARSENESS_BITS);
  const effort: SearchEffort = {
    strategy: STRATEGY_FAST,
    hashBits,
    hashBytes: [rule.hashBytes],
    lazySteps: 0,
    niceBytes: 0,
  };
  savePadding(backend, end);
  startSearch(backend, effort, at, end);
  let isProven = false;
  let coveredBytes = 0;
  let savedBytes = 0;
  for (
    let piece = at, sequences = 0;
    !isProven && piece < end && sequences < rule.maxSequences;
    piece += FAST_SKIP_PERIOD_BYTES
  ) {
    const pieceBytes = Math.min(end - piece, FAST_SKIP_PERIOD_BYTES);
    setRecord(batch.sizes, 0, 0, 0, 0);
    backend.findMatches(piece, piece + pieceBytes, MAX_SEQUENCES);
    const [sequenceCount, literalCount] = batch.sizes;
    const matchedBytes = pieceBytes - literalCount;
    sequences += sequenceCount;
    coveredBytes += matchedBytes;
    savedBytes += Math.max(0, (matchedBytes * codedBytes) / size - SEQUENCE_PRICE_BYTES * sequenceCount);
    isProven = savedBytes > enoughBytes || coveredBytes > rule.coveredShare * size;
  }
  restorePadding(backend, end);
  return isProven;
}
