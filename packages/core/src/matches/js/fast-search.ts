import type { Memory } from "../../memory.js";
import { FAST_SKIP_BITS, SEARCH_MARGIN_BYTES } from "../tuning.js";
import { commonBytes, extendBack, headOf } from "./compare.js";
import type { SearchState } from "./search-state.js";

export function fastSearcher({ bytes, words, view }: Memory): (search: SearchState, start: number) => number {
  // Takes the first match of four bytes: at the last distance one byte on, or else where the hash was last seen.
  // Bytes from `anchor` to `at` are literals so far. An empty head is 0, which lies outside every window.
  return (search, start): number => {
    const { sink, end, historyStart, windowBytes, maxMatchBytes, secondWord, hashShift } = search;
    const searchEnd = end - SEARCH_MARGIN_BYTES;
    let anchor = start;
    let at = start;
    let distance = search.lastDistance;
    while (at < searchEnd) {
      const head = headOf(view, at, secondWord, hashShift);
      const candidate = words[head];
      words[head] = at;
      if (view.getInt32(at + 1, true) === view.getInt32(at + 1 - distance, true)) {
        at++;
      } else if (view.getInt32(candidate, true) === view.getInt32(at, true) && at - candidate < windowBytes) {
        distance = at - candidate;
      } else {
        at += 1 + ((at - anchor) >> FAST_SKIP_BITS);
        continue;
      }
      const second = at + 1;
      const match = extendBack(bytes, at, Math.max(anchor, historyStart + distance, at + 4 - maxMatchBytes), distance);
      at += 4 + commonBytes(view, at + 4, distance, Math.min(end, match + maxMatchBytes));
      sink.add(anchor, match, at - match, distance);
      anchor = at;
      if (sink.isFull() || at >= searchEnd) break;
      words[headOf(view, second, secondWord, hashShift)] = second;
      words[headOf(view, at - 2, secondWord, hashShift)] = at - 2;
    }
    return anchor;
  };
}
