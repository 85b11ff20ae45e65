// The fast strategy keeps one position for each hash, and takes a match as soon as it sees one. It hashes only
// where it looks, and a few positions of each match. An empty slot is 0, which lies outside every window.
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
import { FAST_SKIP_BITS, SEARCH_MARGIN_BYTES } from "../../../core/src/matches/tuning";
import { commonBytes, extendBack, slotOf } from "./compare";
import { setState, setting } from "./settings";

/** Puts a position in a table, and returns the one that was there. */
function swap(at: u32, secondWord: u32, hashShift: u32, table: u32): u32 {
  const slot = table + inline.always(slotOf(at, secondWord, hashShift));
  const candidate = load<u32>(slot, HASH_TABLES);
  store<u32>(slot, at, HASH_TABLES);
  return candidate;
}

function put(at: u32, secondWord: u32, hashShift: u32, table: u32): void {
  store<u32>(table + inline.always(slotOf(at, secondWord, hashShift)), at, HASH_TABLES);
}

/** The long table comes first, so that its offset is a constant. */
const LONG_SECOND_WORD: u32 = 4;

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
  let distance = setting(STATE_LAST_DISTANCE);
  while (at < searchEnd) {
    const candidate = inline.always(swap(at, secondWord, hashShift, table));
    const far: u32 = hasLongTable ? inline.always(swap(at, LONG_SECOND_WORD, hashShift, 0)) : 0;
    if (sink.keepsRecentDistances() && load<u32>(at, 1) === load<u32>(at - distance, 1)) {
      at++;
    } else {
      if (sink.keepsRecentDistances()) setState(STATE_LAST_DISTANCE, distance);
      if (hasLongTable && load<u64>(far) === load<u64>(at) && at - far < setting(SETTING_WINDOW_BYTES)) {
        distance = at - far;
      } else if (load<u32>(candidate) === load<u32>(at) && at - candidate < setting(SETTING_WINDOW_BYTES)) {
        distance = at - candidate;
        if (hasLongTable) {
          const next = inline.always(swap(at + 1, LONG_SECOND_WORD, hashShift, 0));
          const isLong =
            <u32>(load<u64>(next) === load<u64>(at, 1)) & <u32>(at + 1 - next < setting(SETTING_WINDOW_BYTES));
          at += isLong;
          distance = select<u32>(at - next, distance, isLong);
        }
      } else {
        at += 1 + ((at - anchor) >> FAST_SKIP_BITS);
        continue;
      }
      if (sink.keepsRecentDistances()) setState(STATE_OLDER_DISTANCE, setting(STATE_LAST_DISTANCE));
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
