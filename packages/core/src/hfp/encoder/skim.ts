// Tells whether a search for repeats is likely to pay, in a small share of the time that one takes. Arrays and noise
// mostly have no repeats, and the search of a high level would spend longest on just such data.
//
// The skim is the fast search, with nothing coded. Where that finds nothing, it takes ever longer steps. The skim starts
// it anew for each piece, so it looks at a run of positions there, and never steps further than that run is long. So
// whatever the distance between two copies of a few pieces, some position is looked at in both.
import { STRATEGY_FAST } from "../../matches/regions.js";
import type { SearchEffort } from "../../matches/search.js";
import type { Backend } from "../backend/backend.js";
import { MAX_SEQUENCES } from "../constants.js";
import { keepingPadding, type Searched } from "./encode-repeats.js";

const PIECE_BYTES = 4096;
/** The skim looks at about one position in 2 ** this many, and its table has room for those. */
const SPARSENESS_BITS = 4;
/** Fewer coded bytes than this are not worth a batch's headers and tables. */
const MIN_CODED_BYTES = 256;
/** What a sequence's token and distance are taken to cost. */
const SEQUENCE_BYTES = 3;
/** The share of the coded bytes that the skim must find to save. A thorough search then saves more. */
const MIN_SAVED_SHARE = 1 / 128;

/**
 * `codedBytes` is about what the bytes take without a search. Bytes of few values are full of chance matches, which save
 * nothing but make the skim slow. If the bytes are all of one kind, `maxSequences` can end it early.
 */
export function mayHaveRepeats(
  backend: Backend,
  source: Searched,
  codedBytes: number,
  maxSequences = Number.POSITIVE_INFINITY,
): boolean {
  if (codedBytes < MIN_CODED_BYTES) return false;
  const { batch } = backend.workspace;
  const end = source.at + source.size;
  const hashBits = Math.max(12, 32 - Math.clz32(source.size - 1) - SPARSENESS_BITS);
  const effort: SearchEffort = { strategy: STRATEGY_FAST, hashBits, hashBytes: [8], lazySteps: 0, niceBytes: 0 };
  return keepingPadding(backend, end, () => {
    backend.scratch.search.start(effort, source.at, end);
    let savedBytes = 0;
    for (let at = source.at, sequences = 0; at < end && sequences < maxSequences; at += PIECE_BYTES) {
      const size = Math.min(end - at, PIECE_BYTES);
      batch.setSizes(0, 0, 0, 0);
      backend.findMatches(at, at + size, MAX_SEQUENCES);
      const [sequenceCount, literalCount] = batch.sizes();
      sequences += sequenceCount;
      savedBytes += Math.max(0, ((size - literalCount) * codedBytes) / source.size - SEQUENCE_BYTES * sequenceCount);
      if (savedBytes > MIN_SAVED_SHARE * codedBytes) return true;
    }
    return false;
  });
}
