import {
  MATCH_HEADS,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_MAX_MATCH_BYTES,
  SETTING_WINDOW_BYTES,
} from "../../../core/src/matches/regions";
import { FAST_SKIP_BITS, FIRST_LAST_DISTANCE, SEARCH_MARGIN_BYTES } from "../../../core/src/matches/tuning";
import { commonBytes, extendBack, headOf } from "./compare";
import { setting } from "./settings";

// Takes the first match of four bytes: at the last distance one byte on, or else where the hash was last seen.
// Bytes from `anchor` to `at` are literals so far. An empty head is 0, which lies outside every window.
export function searchFast<Sink>(start: u32, end: u32): u32 {
  const secondWord = setting(SETTING_HASH_BYTES) - 4;
  const hashShift = 32 - setting(SETTING_HASH_BITS);
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  const sink = changetype<Sink>(0);
  let anchor = start;
  let at = start;
  let distance: u32 = FIRST_LAST_DISTANCE;
  while (at < searchEnd) {
    const head = inline.always(headOf(at, secondWord, hashShift));
    const candidate = load<u32>(head, MATCH_HEADS);
    store<u32>(head, at, MATCH_HEADS);
    if (load<u32>(at, 1) === load<u32>(at - distance, 1)) {
      at++;
    } else if (load<u32>(candidate) === load<u32>(at) && at - candidate < setting(SETTING_WINDOW_BYTES)) {
      distance = at - candidate;
    } else {
      at += 1 + ((at - anchor) >> FAST_SKIP_BITS);
      continue;
    }
    const second = at + 1;
    const match = inline.always(extendBack(at, at + 4, anchor, distance));
    at += inline.always(commonBytes(at, distance, min(end, match + setting(SETTING_MAX_MATCH_BYTES))));
    inline.always(sink.add(anchor, match, at - match, distance));
    anchor = at;
    if (sink.isFull() || at >= searchEnd) break;
    store<u32>(inline.always(headOf(second, secondWord, hashShift)), second, MATCH_HEADS);
    store<u32>(inline.always(headOf(at - 2, secondWord, hashShift)), at - 2, MATCH_HEADS);
  }
  return anchor;
}
