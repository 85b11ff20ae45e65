// Turns the matches that the search finds into the sequences that encode-map.ts draws, and counts their symbols.
import { searcherWithTrees } from "#copy/matches/js/searcher.js";
import type { Memory } from "../../../memory.js";
import { LENGTH_FIELD, MAX_FIELD_SYMBOLS, MIN_MATCH_BYTES, OFFSET_FIELD, RECENT_DISTANCES } from "../../constants.js";
import type { EncodeKernels } from "../encode-kernels.js";
import {
  FIELD_COUNTS,
  LENGTH_CODES,
  LITERALS_END,
  LONG_LENGTH_SYMBOL,
  LONG_RUN_SYMBOL,
  RECENTS,
  RUN_CODES,
  SEQUENCE_BYTES,
  SEQUENCE_EXTRAS,
  SEQUENCE_OFFSET_EXTRA,
  SEQUENCES_END,
  SHORT_LENGTHS,
  SHORT_RUNS,
  TREE_NODES,
} from "../encode-map.js";

const LAST = RECENTS >> 2;
const OLDER = LAST + 1;
const OLDEST = LAST + 2;
const COUNTS = FIELD_COUNTS >> 2;

function longCode(value: number, firstSymbol: number): number {
  const bits = 31 - Math.clz32(value);
  return (firstSymbol + bits) | (bits << 8) | ((value - (1 << bits)) << 16);
}

export function sequenceKernels(memory: Memory): Pick<EncodeKernels, "addSequence" | "findSequences"> {
  const { words, view } = memory;
  const search = searcherWithTrees(memory, TREE_NODES);

  /** Updates the recent distances too. Straight after a match, each offset stands for the next of them. */
  function offsetOf(distance: number, run: number): number {
    const last = words[LAST];
    if (distance === last && run > 0) return 1;
    const older = words[OLDER];
    const oldest = words[OLDEST];
    words[LAST] = distance;
    words[OLDER] = last;
    if (distance === older) return run > 0 ? 2 : 1;
    words[OLDEST] = older;
    if (distance === oldest) return run > 0 ? 3 : 2;
    return distance === last - 1 && run === 0 ? 3 : distance + RECENT_DISTANCES;
  }

  const sink = {
    limit: 0,
    isFull: (): boolean => words[SEQUENCES_END >> 2] >= sink.limit,
    keepsRecentDistances: (): boolean => true,
    distanceCode: (distance: number): number => 31 - Math.clz32(distance + RECENT_DISTANCES),
    add(anchor: number, match: number, matchBytes: number, distance: number): void {
      const run = (match - anchor) | 0;
      const literals = words[LITERALS_END >> 2];
      for (let done = 0; done < run; done += 4)
        view.setInt32(literals + done, view.getInt32(anchor + done, true), true);
      words[LITERALS_END >> 2] = literals + run;

      const length = (matchBytes - MIN_MATCH_BYTES) | 0;
      const runCode = run < SHORT_RUNS ? words[(RUN_CODES >> 2) + run] : longCode(run, LONG_RUN_SYMBOL);
      const lengthCode =
        length < SHORT_LENGTHS ? words[(LENGTH_CODES >> 2) + length] : longCode(length, LONG_LENGTH_SYMBOL);
      const offset = offsetOf(distance, run);
      const offsetSymbol = 31 - Math.clz32(offset);
      const at = words[SEQUENCES_END >> 2] >> 2;
      words[at] = (runCode & 255) | (offsetSymbol << 8) | ((lengthCode << 16) + ((runCode & 0xff00) << 16));
      words[at + (SEQUENCE_EXTRAS >> 2)] = (runCode >>> 16) | ((lengthCode >>> 16) << (runCode >> 8));
      words[at + (SEQUENCE_OFFSET_EXTRA >> 2)] = offset - (1 << offsetSymbol);
      words[SEQUENCES_END >> 2] += SEQUENCE_BYTES;
      words[COUNTS + (runCode & 255)]++;
      words[COUNTS + OFFSET_FIELD * MAX_FIELD_SYMBOLS + offsetSymbol]++;
      words[COUNTS + LENGTH_FIELD * MAX_FIELD_SYMBOLS + (lengthCode & 255)]++;
    },
  };

  return {
    addSequence: sink.add,
    findSequences(start: number, end: number, limit: number): number {
      sink.limit = limit;
      return search(sink, start, end);
    },
  };
}
