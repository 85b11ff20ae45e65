// Binary trees, which find the optimal strategy the longest matches that there are, where buckets only have the latest few.
//
// Each hash of the first bytes has a tree of the positions with it, sorted by the bytes that follow them, with later
// positions above earlier ones. A new position becomes the root. On the way down from the old root, each position that is
// met goes to its left or its right. Those are just the ones whose bytes are most like its own, from near to far.
import type { Memory } from "../../memory.js";
import {
  CANDIDATES,
  HASH_BEHIND_BYTES,
  HASH_TABLES,
  MAX_PLANTED_BYTES,
  MAX_TABLES,
  SETTING_HASH_BYTES,
  SETTING_MAX_LINKS,
  SETTINGS,
  TREE_CANDIDATES,
} from "../regions.js";
import { HASH_FIRST_FACTOR, HASH_SECOND_FACTOR, SHORTEST_MATCH_BYTES } from "../tuning.js";
import type { BucketTables } from "./buckets.js";
import { commonBytes } from "./compare.js";
import type { SearchState } from "./search-state.js";

const RECORD = CANDIDATES >> 2;
/** The candidates are handed over as if they were the buckets of up to four tables. */
const SLOTS = RECORD + MAX_TABLES;

/** `nodes` is the address of two words for each position of the window: the roots of its left and right subtrees. */
export function treeTables(memory: Memory, nodes: number): BucketTables {
  /** Puts a position in its tree, and lists each candidate that is longer than those before it. Returns their number. */
  function insert(search: SearchState, at: number): number {
    const { bytes, words, view } = memory;
    const { hashBits, niceBytes, windowBytes } = search;
    const first = view.getInt32(at, true);
    const second = view.getInt32(at + words[(SETTINGS + SETTING_HASH_BYTES) >> 2] - 4, true);
    const root =
      (HASH_TABLES >> 2) +
      ((Math.imul(first, HASH_FIRST_FACTOR) ^ Math.imul(second, HASH_SECOND_FACTOR)) >>> (31 - hashBits));
    const shortSlot =
      (HASH_TABLES >> 2) + (2 << hashBits) + (Math.imul(first << 8, HASH_FIRST_FACTOR) >>> (32 - hashBits));
    const lowest = Math.max(search.historyStart, at - windowBytes + 1);
    let candidate = words[root];
    words[SLOTS + 3] = Math.max(words[shortSlot], lowest);
    words[root] = words[shortSlot] = at;

    // `left` and `right` are the places that wait for the next smaller and the next greater position. All that is still below
    // lies between the last of each, and so has at least as many bytes in common with `at` as both of them.
    let left = (nodes >> 2) + 2 * (at & (windowBytes - 1));
    let right = left + 1;
    let leftBytes = 0;
    let rightBytes = 0;
    let longest = SHORTEST_MATCH_BYTES - 1;
    let count = 1;
    for (
      let triesLeft = words[(SETTINGS + SETTING_MAX_LINKS) >> 2];
      candidate >= lowest && triesLeft > 0;
      triesLeft--
    ) {
      const node = (nodes >> 2) + 2 * (candidate & (windowBytes - 1));
      const known = Math.min(leftBytes, rightBytes);
      const length = known + commonBytes(view, at + known, at - candidate, at + niceBytes);
      if (length > longest) {
        longest = length;
        words[SLOTS + (Math.min(count++, TREE_CANDIDATES - 1) ^ 3)] = candidate;
      }
      if (length === niceBytes) {
        // The two cannot be told apart, so the new one takes the old one's place.
        words[left] = words[node];
        words[right] = words[node + 1];
        return count;
      }
      if (bytes[candidate + length] < bytes[at + length]) {
        words[left] = candidate;
        left = node + 1;
        leftBytes = length;
        candidate = words[left];
      } else {
        words[right] = candidate;
        right = node;
        rightBytes = length;
        candidate = words[right];
      }
    }
    words[left] = words[right] = 0;
    return count;
  }

  return {
    hashHistory(search: SearchState, start: number): void {
      if (search.hashedEnd === search.historyStart) while (search.hashedEnd < start) insert(search, search.hashedEnd++);
    },

    recordOf(search: SearchState, at: number): number {
      const { words } = memory;
      // Of a long match, only the last positions go in.
      if (at - search.hashedEnd > MAX_PLANTED_BYTES) search.hashedEnd = at - HASH_BEHIND_BYTES;
      while (search.hashedEnd < at) insert(search, search.hashedEnd++);
      const count = Math.min(insert(search, search.hashedEnd++), TREE_CANDIDATES);
      for (let index = count; index & 3; index++) words[SLOTS + (index ^ 3)] = words[SLOTS + 3];
      search.tableCount = (count + 3) >> 2;
      for (let table = 0; table < search.tableCount; table++) words[RECORD + table] = SLOTS + 4 * table;
      search.lowest = 0;
      return RECORD;
    },
  };
}
