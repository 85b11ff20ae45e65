// The hash tables of the lazy and optimal strategies. Positions are hashed ahead of the search, in the same runs as in
// the WebAssembly backend. But without vectors, copying each position's bucket would be slow. So CANDIDATES only gets the
// bucket's index, and a position joins its buckets once the search has passed it.
import type { Memory } from "../../memory.js";
import {
  CANDIDATES,
  HASH_AHEAD_BYTES,
  HASH_BEHIND_BYTES,
  HASH_TABLES,
  MAX_TABLES,
  SETTING_HASH_BYTES,
  SETTINGS,
} from "../regions.js";
import { HASH_FIRST_FACTOR, HASH_SECOND_FACTOR, HASH_THIRD_FACTOR } from "../tuning.js";
import type { SearchState } from "./search-state.js";

const HASH_BYTES = (SETTINGS + SETTING_HASH_BYTES) >> 2;

export interface BucketTables {
  /** In a search's first call, hashes all that comes before `start`. */
  hashHistory(search: SearchState, start: number): void;
  /**
   * Gives the word index of a position's record: for each table, the word index of its bucket. A bucket's last word is
   * the latest position, and any below `search.lowest` counts as that. No position may be asked for after a later one.
   */
  recordOf(search: SearchState, at: number): number;
}

export function bucketTables(memory: Memory): BucketTables {
  /** Three words, which may overlap, cover or sample the hashed bytes. A shifted factor drops a word's top byte. */
  function findBuckets(start: number, end: number, table: number, hashBits: number): void {
    const { words, view } = memory;
    const lastWord = (words[HASH_BYTES + table] - 4) | 0;
    const first = ((HASH_TABLES >> 2) + (table << (hashBits + 2))) | 0;
    const shift = (32 - hashBits) | 0;
    let record = ((CANDIDATES >> 2) + table) | 0;
    if (lastWord <= 0) {
      const factor = (HASH_FIRST_FACTOR + HASH_SECOND_FACTOR + HASH_THIRD_FACTOR) << (-8 * lastWord);
      for (let at = start | 0; at < end; at = (at + 1) | 0, record = (record + MAX_TABLES) | 0) {
        words[record] = first + ((Math.imul(view.getInt32(at, true), factor) >>> shift) << 2);
      }
      return;
    }
    for (let at = start | 0; at < end; at = (at + 1) | 0, record = (record + MAX_TABLES) | 0) {
      const hash =
        Math.imul(view.getInt32(at, true), HASH_FIRST_FACTOR) +
        Math.imul(view.getInt32((at + lastWord) | 0, true), HASH_SECOND_FACTOR) +
        Math.imul(view.getInt32((at + (lastWord >> 1)) | 0, true), HASH_THIRD_FACTOR);
      words[record] = first + ((hash >>> shift) << 2);
    }
  }

  function joinUpTo(search: SearchState, end: number): number {
    const { words } = memory;
    const { tableCount } = search;
    let at = search.joinedEnd;
    let record = ((CANDIDATES >> 2) + Math.imul(at - search.runStart, MAX_TABLES)) | 0;
    for (; at < end; at = (at + 1) | 0, record = (record + MAX_TABLES) | 0) {
      for (let table = 0; table < tableCount; table++) {
        const bucket = words[(record + table) | 0];
        words[bucket] = words[(bucket + 1) | 0];
        words[(bucket + 1) | 0] = words[(bucket + 2) | 0];
        words[(bucket + 2) | 0] = words[(bucket + 3) | 0];
        words[(bucket + 3) | 0] = at;
      }
    }
    search.joinedEnd = at;
    return record;
  }

  function hashRun(search: SearchState, start: number, size: number): void {
    joinUpTo(search, search.hashedEnd);
    for (let table = 0; table < search.tableCount; table++) findBuckets(start, start + size, table, search.hashBits);
    search.runStart = search.joinedEnd = start;
    search.hashedEnd = start + size;
    search.lowest = Math.max(search.historyStart, start + size - search.windowBytes);
  }

  return {
    hashHistory(search: SearchState, start: number): void {
      if (search.hashedEnd !== search.historyStart) return;
      while (search.hashedEnd < start) hashRun(search, search.hashedEnd, HASH_AHEAD_BYTES);
    },

    recordOf(search: SearchState, at: number): number {
      if (at >= search.hashedEnd) {
        const start = Math.max(search.hashedEnd, at - HASH_BEHIND_BYTES);
        hashRun(search, start, (at + HASH_AHEAD_BYTES - start) & ~15);
      }
      return joinUpTo(search, at);
    },
  };
}
