// The fast strategy keeps one position for each hash, and takes a match as soon as it sees one. It hashes only where it
// looks, and a few positions of each match. An empty slot is 0, which lies outside every window.
//
// Above its position, a slot holds a tag: more bits of the hash. Subtracting two entries gives their distance if the tags
// agree, and else more than any window. So most wrong candidates are refused without a look at their bytes, which would
// miss the cache.
import {
  HASH_TABLES,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_MAX_MATCH_BYTES,
  SETTING_WINDOW_BYTES,
  STATE_HASHED_END,
  STATE_LAST_DISTANCE,
  STATE_OLDER_DISTANCE,
} from "../../../core/src/matches/regions";
import {
  FAST_SKIP_BITS,
  FAST_SKIP_PERIOD_BYTES,
  HASH_FIRST_FACTOR,
  HASH_SECOND_FACTOR,
  LIST_PENALTY,
  LIST_SCORE,
  POSITION_BITS,
  SEARCH_MARGIN_BYTES,
  TAG_SHIFT,
} from "../../../core/src/matches/tuning";
import { commonBytes, extendBack } from "./compare";
import { setState, setting } from "./settings";

/** Two words, which may overlap, cover the bytes to be hashed. */
function hashOf(at: u32, secondWord: u32): u32 {
  return (load<u32>(at) * HASH_FIRST_FACTOR) ^ (load<u32>(at + secondWord) * HASH_SECOND_FACTOR);
}

/** Puts a position in a table, and returns how far back the one is that was there. */
function swap(at: u32, secondWord: u32, hashShift: u32, table: u32): u32 {
  const hash = inline.always(hashOf(at, secondWord));
  const slot = table + ((hash >> hashShift) << 2);
  const entry = at + ((hash >> TAG_SHIFT) << POSITION_BITS);
  const before = load<u32>(slot, HASH_TABLES);
  store<u32>(slot, entry, HASH_TABLES);
  return entry - before;
}

function put(at: u32, secondWord: u32, hashShift: u32, table: u32): void {
  const hash = inline.always(hashOf(at, secondWord));
  store<u32>(table + ((hash >> hashShift) << 2), at + ((hash >> TAG_SHIFT) << POSITION_BITS), HASH_TABLES);
}

/** The long table comes first, so that its offset is a constant. */
const LONG_SECOND_WORD: u32 = 4;

/** As a local, it would take a register from the loop over literals. */
let listScore = 0;

// Bytes from `anchor` to `at` are literals so far. `distance` is the last match's. With `hasLongTable`, a match of
// eight bytes is preferred, even one byte on.
export function searchQuickly<Sink>(start: u32, end: u32, hasLongTable: bool): u32 {
  const sink = changetype<Sink>(0);
  const secondWord = setting(SETTING_HASH_BYTES) - 4;
  const hashShift = 32 - setting(SETTING_HASH_BITS);
  const table: u32 = hasLongTable ? 4 << setting(SETTING_HASH_BITS) : 0;
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  for (let earlier = setting(STATE_HASHED_END); earlier < start; earlier++) {
    inline.always(put(earlier, secondWord, hashShift, table));
    if (hasLongTable) inline.always(put(earlier, LONG_SECOND_WORD, hashShift, 0));
  }
  setState(STATE_HASHED_END, end);

  let anchor = start;
  let at = start;
  if (!sink.keepsRecentDistances()) listScore = 0;
  let distance = setting(STATE_LAST_DISTANCE);
  while (at < searchEnd) {
    const near = inline.always(swap(at, secondWord, hashShift, table));
    const far: u32 = hasLongTable ? inline.always(swap(at, LONG_SECOND_WORD, hashShift, 0)) : 0;
    if (sink.keepsRecentDistances() && load<u32>(at, 1) === load<u32>(at - distance, 1)) {
      at++;
    } else {
      const before = distance;
      if (hasLongTable && far < setting(SETTING_WINDOW_BYTES) && load<u64>(at - far) === load<u64>(at)) {
        distance = far;
      } else if (near < setting(SETTING_WINDOW_BYTES) && load<u32>(at - near) === load<u32>(at)) {
        distance = near;
        if (hasLongTable) {
          const next = inline.always(swap(at + 1, LONG_SECOND_WORD, hashShift, 0));
          if (next < setting(SETTING_WINDOW_BYTES) && load<u64>(at + 1 - next) === load<u64>(at, 1)) {
            at++;
            distance = next;
          }
        }
      } else {
        at += 1 + (((at - anchor) & (FAST_SKIP_PERIOD_BYTES - 1)) >> FAST_SKIP_BITS);
        continue;
      }
      if (sink.keepsRecentDistances()) setState(STATE_OLDER_DISTANCE, before);
      else if (!hasLongTable) listScore += select<i32>(1, -LIST_PENALTY, distance === before);
    }
    const found = at;
    const match = inline.always(extendBack(at, at + 4, anchor, distance));
    at += inline.always(commonBytes(at, distance, min(end, match + setting(SETTING_MAX_MATCH_BYTES))));
    inline.always(sink.add(anchor, match, at - match, distance));
    anchor = at;
    if (at >= searchEnd) break;
    inline.always(put(found + 1, secondWord, hashShift, table));
    inline.always(put(at - 2, secondWord, hashShift, table));
    inline.always(put(at - 1, secondWord, hashShift, table));
    if (hasLongTable) {
      inline.always(put(found + 2, LONG_SECOND_WORD, hashShift, 0));
      inline.always(put(at - 2, LONG_SECOND_WORD, hashShift, 0));
    }
    // In a list, such as one of numbers, line after line is a literal and the same match. That needs no look-up.
    if (!sink.keepsRecentDistances() && !hasLongTable && listScore > LIST_SCORE) {
      const lineBytes = at - match + 1;
      for (
        ;
        lineBytes <= setting(SETTING_MAX_MATCH_BYTES) &&
        !sink.isFull() &&
        inline.always(commonBytes(at + 1, distance, min(end, at + lineBytes + 1))) === lineBytes - 1;
        listScore++
      ) {
        inline.always(put(at + 1, secondWord, hashShift, table));
        inline.always(sink.add(at, at + 1, lineBytes - 1, distance));
        anchor = at += lineBytes;
      }
    }
    // Records often alternate between two distances, with no literal between.
    if (sink.keepsRecentDistances() && !sink.isFull()) {
      const older = setting(STATE_OLDER_DISTANCE);
      if (load<u32>(at) === load<u32>(at - older)) {
        inline.always(put(at, secondWord, hashShift, table));
        setState(STATE_OLDER_DISTANCE, distance);
        distance = older;
        at += inline.always(commonBytes(at, distance, min(end, at + setting(SETTING_MAX_MATCH_BYTES))));
        inline.always(sink.add(anchor, anchor, at - anchor, distance));
        anchor = at;
      }
    }
    if (sink.isFull()) break;
  }
  setState(STATE_LAST_DISTANCE, distance);
  return anchor;
}
