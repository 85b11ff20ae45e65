// The fast strategy keeps one position for each hash, and takes a match as soon as it sees one. It hashes only where it
// looks, and a few positions of each match. An empty slot is 0, which lies outside every window.
//
// Above its position, a slot holds a tag: more bits of the hash. Subtracting two entries gives their distance if the tags
// agree, and else more than any window. So most wrong candidates are refused without a look at their bytes, which would
// miss the cache.
import type { Memory } from "../../memory.js";
import { HASH_TABLES, SETTING_HASH_BYTES, SETTINGS } from "../regions.js";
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
} from "../tuning.js";
import { commonBytes, extendBack } from "./compare.js";
import type { SearchState } from "./search-state.js";

/** The long table, if there is one, comes first. It hashes eight bytes. */
const LONG_TABLE = HASH_TABLES >> 2;
const LONG_SECOND_WORD = 4;

export function fastSearcher(memory: Memory): (search: SearchState, start: number) => number {
  const wordAt = (at: number): number => memory.view.getInt32(at, true);

  /** Puts a position in a table, and returns how far back the one is that was there. It hashes two words. */
  function swap(at: number, secondWord: number, hashShift: number, table: number): number {
    const { words } = memory;
    const hash =
      Math.imul(wordAt(at), HASH_FIRST_FACTOR) ^ Math.imul(wordAt((at + secondWord) | 0), HASH_SECOND_FACTOR);
    const slot = (table + (hash >>> hashShift)) | 0;
    const entry = at | ((hash >> TAG_SHIFT) << POSITION_BITS);
    const before = words[slot];
    words[slot] = entry;
    return (entry - before) | 0;
  }

  function isMatch(at: number, distance: number, windowBytes: number): boolean {
    return distance >>> 0 < windowBytes && wordAt((at - distance) | 0) === wordAt(at);
  }

  function isLongMatch(at: number, distance: number, windowBytes: number): boolean {
    return isMatch(at, distance, windowBytes) && wordAt((at + 4 - distance) | 0) === wordAt((at + 4) | 0);
  }

  // Bytes from `anchor` to `at` are literals so far. `distance` is the last match's. With a long table, a match of
  // eight bytes is preferred, even one byte on.
  return (search, start): number => {
    const { bytes, words, view } = memory;
    const { sink, end, historyStart, windowBytes, maxMatchBytes, keepsRecentDistances } = search;
    const hasLongTable = search.tableCount > 1;
    const secondWord = words[(SETTINGS + SETTING_HASH_BYTES) >> 2] - 4;
    const hashShift = 32 - search.hashBits;
    const table = LONG_TABLE + (hasLongTable ? 1 << search.hashBits : 0);
    const searchEnd = end - SEARCH_MARGIN_BYTES;
    for (let earlier = search.hashedEnd; earlier < start; earlier++) {
      swap(earlier, secondWord, hashShift, table);
      if (hasLongTable) swap(earlier, LONG_SECOND_WORD, hashShift, LONG_TABLE);
    }
    search.hashedEnd = end;

    let anchor = start | 0;
    let at = anchor;
    let listScore = 0;
    let distance = search.lastDistance;
    while (at < searchEnd) {
      const before = distance;
      const near = swap(at, secondWord, hashShift, table);
      const far = hasLongTable ? swap(at, LONG_SECOND_WORD, hashShift, LONG_TABLE) : 0;
      if (keepsRecentDistances && wordAt(at + 1) === wordAt(at + 1 - distance)) {
        at++;
      } else if (hasLongTable && isLongMatch(at, far, windowBytes)) {
        search.olderDistance = distance;
        distance = far;
      } else if (isMatch(at, near, windowBytes)) {
        search.olderDistance = distance;
        distance = near;
        const next = hasLongTable ? swap(at + 1, LONG_SECOND_WORD, hashShift, LONG_TABLE) : 0;
        if (hasLongTable && isLongMatch(at + 1, next, windowBytes)) {
          at++;
          distance = next;
        }
      } else {
        at += 1 + (((at - anchor) & (FAST_SKIP_PERIOD_BYTES - 1)) >> FAST_SKIP_BITS);
        continue;
      }
      const found = at;
      const match = extendBack(bytes, at, Math.max(anchor, historyStart + distance, at + 4 - maxMatchBytes), distance);
      at += 4 + commonBytes(view, at + 4, distance, Math.min(end, match + maxMatchBytes));
      sink.add(anchor, match, at - match, distance);
      anchor = at;
      if (at >= searchEnd) break;
      swap(found + 1, secondWord, hashShift, table);
      swap(at - 2, secondWord, hashShift, table);
      swap(at - 1, secondWord, hashShift, table);
      if (hasLongTable) {
        swap(found + 2, LONG_SECOND_WORD, hashShift, LONG_TABLE);
        swap(at - 2, LONG_SECOND_WORD, hashShift, LONG_TABLE);
      }
      // In a list, such as one of numbers, line after line is a literal and the same match. That needs no look-up.
      listScore += distance === before ? 1 : -LIST_PENALTY;
      if (listScore > LIST_SCORE && !keepsRecentDistances && !hasLongTable) {
        const lineBytes = at - match + 1;
        for (
          ;
          lineBytes <= maxMatchBytes &&
          !sink.isFull() &&
          commonBytes(view, at + 1, distance, Math.min(end, at + lineBytes + 1)) === lineBytes - 1;
          listScore++
        ) {
          swap(at + 1, secondWord, hashShift, table);
          sink.add(at, at + 1, lineBytes - 1, distance);
          anchor = at += lineBytes;
        }
      }
      // Records often alternate between two distances, with no literal between.
      const { olderDistance } = search;
      if (keepsRecentDistances && !sink.isFull() && wordAt(at) === wordAt(at - olderDistance)) {
        swap(at, secondWord, hashShift, table);
        search.olderDistance = distance;
        distance = olderDistance;
        at += commonBytes(view, at, distance, Math.min(end, at + maxMatchBytes));
        sink.add(anchor, anchor, at - anchor, distance);
        anchor = at;
      }
      if (sink.isFull()) break;
    }
    search.lastDistance = distance;
    return anchor;
  };
}
