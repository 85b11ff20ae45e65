import { FAST_SKIP_BITS, SEARCH_MARGIN_BYTES } from "../../constants.js";
import type { Workspace } from "../../workspace.js";
import { commonBytes, extendBack, headOf } from "./compare.js";
import type { SequenceWriter } from "./sequence-writer.js";

type FastSearch = (writer: SequenceWriter, start: number, end: number, secondWord: number, hashShift: number) => number;

export function fastSearcher({ bytes, words, view }: Workspace): FastSearch {
  // Takes the first match of four bytes: at the last distance one byte on, or else where the hash was last seen.
  // Bytes from `anchor` to `at` are literals so far. Returns where the last match ends.
  return (writer, start, end, secondWord, hashShift): number => {
    const searchEnd = end - SEARCH_MARGIN_BYTES;
    let anchor = start;
    let at = start;
    let distance = writer.lastDistance;
    while (at < searchEnd) {
      const head = headOf(view, at, secondWord, hashShift);
      const candidate = words[head];
      words[head] = at;
      if (view.getInt32(at + 1, true) === view.getInt32(at + 1 - distance, true)) {
        at++;
      } else if (view.getInt32(candidate, true) === view.getInt32(at, true) && candidate !== 0) {
        distance = at - candidate;
      } else {
        at += 1 + ((at - anchor) >> FAST_SKIP_BITS);
        continue;
      }
      const second = at + 1;
      const match = extendBack(bytes, at, anchor, distance);
      at += 4 + commonBytes(view, at + 4, distance, end);
      writer.add(anchor, match, at - match, distance);
      anchor = at;
      if (writer.isFull || at >= searchEnd) break;
      words[headOf(view, second, secondWord, hashShift)] = second;
      words[headOf(view, at - 2, secondWord, hashShift)] = at - 2;
    }
    return anchor;
  };
}
