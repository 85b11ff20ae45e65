// Turns the matches that the search finds into the sequences that core's encode-map.ts draws, and counts their symbols.
import {
  FIELD_COUNT_ROW_BYTES,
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
  SEQUENCE_SYMBOLS,
  SEQUENCES_END,
  SHORT_LENGTHS,
  SHORT_RUNS,
  TREE_NODES,
} from "../../../core/src/zstd/backend/encode-map";
import {
  LENGTH_FIELD,
  MIN_MATCH_BYTES,
  OFFSET_FIELD,
  RECENT_DISTANCES,
  RUN_FIELD,
} from "../../../core/src/zstd/constants";
import { copyVectors } from "../matches/copy";
import { search } from "../matches/search";

const LAST: usize = RECENTS;
const OLDER: usize = RECENTS + 4;
const OLDEST: usize = RECENTS + 8;
/** The spare word after those. A global would take three loads. */
const SEQUENCE_LIMIT: usize = RECENTS + 12;

function longCode(value: u32, firstSymbol: u32): u32 {
  const bits = 31 - clz(value);
  return (firstSymbol + bits) | (bits << 8) | ((value - (1 << bits)) << 16);
}

/** Updates the recent distances too. Straight after a match, each offset stands for the next of them. */
function offsetOf(distance: u32, run: u32): u32 {
  const last = load<u32>(LAST);
  const older = load<u32>(OLDER);
  const oldest = load<u32>(OLDEST);
  store<u32>(LAST, distance);
  if (distance === last && run > 0) return 1;
  store<u32>(OLDER, last);
  if (distance === older) return 1 + <u32>(run > 0);
  store<u32>(OLDEST, older);
  if (distance === oldest) return 2 + <u32>(run > 0);
  return select<u32>(distance + RECENT_DISTANCES, 3, (last - 1 - distance) | run);
}

function note(sequence: usize, field: usize, symbol: u32): void {
  store<u8>(sequence + field, symbol, SEQUENCE_SYMBOLS);
  const counter = field * FIELD_COUNT_ROW_BYTES + (symbol << 2);
  store<u32>(counter, load<u32>(counter, FIELD_COUNTS) + 1, FIELD_COUNTS);
}

class SequenceWriter {
  isFull(): bool {
    return load<u32>(SEQUENCES_END) >= load<u32>(SEQUENCE_LIMIT);
  }

  keepsRecentDistances(): bool {
    return true;
  }

  distanceCode(distance: u32): u32 {
    return 31 - clz(distance + RECENT_DISTANCES);
  }

  add(anchor: u32, match: u32, matchBytes: u32, distance: u32): void {
    const run = match - anchor;
    const literals = load<u32>(LITERALS_END);
    store<u32>(LITERALS_END, literals + run);
    v128.store(literals, v128.load(anchor));
    if (run > 16) inline.always(copyVectors(anchor, literals, run));
    const at = load<u32>(SEQUENCES_END);
    store<u32>(SEQUENCES_END, at + SEQUENCE_BYTES);

    const offset = inline.always(offsetOf(distance, run));
    const offsetSymbol = 31 - clz(offset);
    inline.always(note(at, OFFSET_FIELD, offsetSymbol));
    store<u32>(at, offset - (1 << offsetSymbol), SEQUENCE_OFFSET_EXTRA);

    const length = matchBytes - MIN_MATCH_BYTES;
    const runCode =
      run < <u32>SHORT_RUNS ? load<u32>(run << 2, RUN_CODES) : inline.always(longCode(run, LONG_RUN_SYMBOL));
    const lengthCode =
      length < <u32>SHORT_LENGTHS
        ? load<u32>(length << 2, LENGTH_CODES)
        : inline.always(longCode(length, LONG_LENGTH_SYMBOL));
    inline.always(note(at, RUN_FIELD, runCode & 255));
    inline.always(note(at, LENGTH_FIELD, lengthCode & 255));
    store<u8>(at, (runCode + lengthCode) >> 8, SEQUENCE_SYMBOLS + 3);
    store<u32>(at, (runCode >> 16) | ((lengthCode >> 16) << (runCode >> 8)), SEQUENCE_EXTRAS);
  }
}

export function addSequence(anchor: u32, match: u32, matchBytes: u32, distance: u32): void {
  changetype<SequenceWriter>(0).add(anchor, match, matchBytes, distance);
}

export function findSequences(start: u32, end: u32, limit: u32): u32 {
  store<u32>(SEQUENCE_LIMIT, limit);
  return search<SequenceWriter>(start, end, TREE_NODES);
}
