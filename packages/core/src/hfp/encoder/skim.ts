// Tells whether a search for repeats is likely to pay, in a small share of the time that one takes. Arrays and noise
// mostly have no repeats, and the search of a high level would spend longest on just such data.
//
// The skim is the fast search, which strides over bytes without matches. Nothing is coded: the matches are only counted,
// a piece at a time, until there is proof enough.
import { STRATEGY_FAST } from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";
import { FAST_SKIP_PERIOD_BYTES } from "../../matches/tuning.js";
import type { Backend } from "../backend/backend.js";
import { MAX_SEQUENCES } from "../constants.js";
import { keepingPadding, type Searched } from "./encode-repeats.js";
import type { Stretch } from "./plan-stretches.js";

/** The search looks at about one position in 2 ** this many, and its table has room for those. */
const SPARSENESS_BITS = 4;
/** Fewer coded bytes than this are not worth a batch's headers and tables. */
const MIN_CODED_BYTES = 256;
/** What a sequence's token and distance are taken to cost. */
const SEQUENCE_BYTES = 3;
/** The skim must find to save one of these shares. A thorough search then saves more. */
const ENOUGH_OF_INPUT = 1 / 128;
const ENOUGH_OF_CODED_BYTES = 1 / 32;

export interface Skim {
  readonly hashBytes: number;
  /** Matches that cover this share of the bytes are proof too, whatever they seem to save. */
  readonly coveredShare: number;
  /** The skim gives up after this many matches. */
  readonly maxSequences: number;
}

/** Single wide numbers may recur, such as prices. A match then saves little, but a thorough search finds many more. */
const SKIM_FOR_NUMBERS: Skim = { hashBytes: 4, coveredShare: 1 / 4, maxSequences: Number.POSITIVE_INFINITY };
/** Narrow numbers, and neighbours that differ little, share four bytes by chance. So only longer strings count. */
const SKIM_FOR_STRINGS: Skim = { hashBytes: 8, coveredShare: 1, maxSequences: Number.POSITIVE_INFINITY };
/** A plane of few values is full of chance matches. Its bytes are all of one kind, so its start shows if that is all. */
export const SKIM_OF_PLANE: Skim = { hashBytes: 8, coveredShare: 1, maxSequences: 1024 };

export function skimOf(stretches: readonly Stretch[]): Skim {
  const mayRecur = ({ choice }: Stretch): boolean =>
    choice === undefined || (choice.shape.width >= SKIM_FOR_NUMBERS.hashBytes && choice.shape.order === 0);
  return stretches.some(mayRecur) ? SKIM_FOR_NUMBERS : SKIM_FOR_STRINGS;
}

/** `codedBytes` is about what the bytes take without a search. */
export function mayHaveRepeats(backend: Backend, source: Searched, codedBytes: number, skim: Skim): boolean {
  if (codedBytes < MIN_CODED_BYTES) return false;
  const { batch } = backend.workspace;
  const end = source.at + source.size;
  const enoughBytes = Math.min(ENOUGH_OF_INPUT * source.size, ENOUGH_OF_CODED_BYTES * codedBytes);
  const hashBits = Math.max(12, 32 - Math.clz32(source.size - 1) - SPARSENESS_BITS);
  const effort: SearchEffort = {
    strategy: STRATEGY_FAST,
    hashBits,
    hashBytes: [skim.hashBytes],
    lazySteps: 0,
    niceBytes: 0,
  };
  return keepingPadding(backend, end, () => {
    backend.scratch.search.start(effort, source.at, end);
    let coveredBytes = 0;
    let savedBytes = 0;
    for (let at = source.at, sequences = 0; at < end && sequences < skim.maxSequences; at += FAST_SKIP_PERIOD_BYTES) {
      const size = Math.min(end - at, FAST_SKIP_PERIOD_BYTES);
      batch.setSizes(0, 0, 0, 0);
      backend.findMatches(at, at + size, MAX_SEQUENCES);
      const [sequenceCount, literalCount] = batch.sizes();
      sequences += sequenceCount;
      coveredBytes += size - literalCount;
      savedBytes += Math.max(0, ((size - literalCount) * codedBytes) / source.size - SEQUENCE_BYTES * sequenceCount);
      if (savedBytes > enoughBytes || coveredBytes > skim.coveredShare * source.size) return true;
    }
    return false;
  });
}
