import { MATCH_HEADS } from "../../../core/src/backend/addresses";
import { FAST_SKIP_BITS, SEARCH_MARGIN_BYTES } from "../../../core/src/backend/constants";
import { commonBytes, extendBack, headOf } from "./compare";
import { addSequence, isBatchFull, lastDistance } from "./sequence-writer";

// Takes the first match of four bytes: at the last distance one byte on, or else where the hash was last seen.
// Bytes from `anchor` to `at` are literals so far. Returns where the last match ends.
export function searchFast(start: u32, end: u32, secondWord: u32, hashShift: u32): u32 {
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  let anchor = start;
  let at = start;
  let distance = lastDistance;
  while (at < searchEnd) {
    const head = inline.always(headOf(at, secondWord, hashShift));
    const candidate = load<u32>(head, MATCH_HEADS);
    store<u32>(head, at, MATCH_HEADS);
    if (load<u32>(at, 1) === load<u32>(at - distance, 1)) {
      at++;
    } else if (load<u32>(candidate) === load<u32>(at) && candidate !== 0) {
      distance = at - candidate;
    } else {
      at += 1 + ((at - anchor) >> FAST_SKIP_BITS);
      continue;
    }
    const second = at + 1;
    const match = inline.always(extendBack(at, anchor, distance));
    at += inline.always(commonBytes(at, distance, end));
    inline.always(addSequence(anchor, match, at - match, distance));
    anchor = at;
    if (isBatchFull() || at >= searchEnd) break;
    store<u32>(inline.always(headOf(second, secondWord, hashShift)), second, MATCH_HEADS);
    store<u32>(inline.always(headOf(at - 2, secondWord, hashShift)), at - 2, MATCH_HEADS);
  }
  return anchor;
}
