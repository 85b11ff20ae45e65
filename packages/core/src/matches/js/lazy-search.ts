// The lazy strategy. At each position it rates the longest match in its buckets, and those at the recent distances. It
// then looks up to `lazySteps` bytes on for a better one before it takes the best.
import type { Memory } from "../../memory.js";
import { SETTING_HASH_BYTES, SETTINGS } from "../regions.js";
import {
  BUCKET_SKIP_BITS,
  GLANCE_BYTES,
  MAX_RATED_BYTES,
  RECENT_DISTANCE_PRICE,
  SEARCH_MARGIN_BYTES,
  SHORTEST_MATCH_BYTES,
  WAITING_PRICE,
  WORTH_PER_BIT,
  WORTH_PER_BYTE,
} from "../tuning.js";
import type { BucketTables } from "./buckets.js";
import { commonBytes, extendBack, recentBytes } from "./compare.js";
import type { SearchState } from "./search-state.js";

const HASH_BYTES = (SETTINGS + SETTING_HASH_BYTES) >> 2;

/** Matches are ordered by worth, then by length, then by distance. */
function beats(
  worth: number,
  bytes: number,
  distance: number,
  otherWorth: number,
  otherBytes: number,
  otherDistance: number,
): boolean {
  if (worth !== otherWorth) return worth > otherWorth;
  return bytes !== otherBytes ? bytes > otherBytes : distance > otherDistance;
}

function rate(search: SearchState, bytes: number, distance: number, price: number): void {
  const worth = (Math.min(bytes, MAX_RATED_BYTES) * WORTH_PER_BYTE - price) | 0;
  if (!beats(worth, bytes, distance, search.worth, search.bytes, search.distance)) return;
  search.worth = worth;
  search.bytes = bytes;
  search.distance = distance;
}

export function lazySearcher(memory: Memory, tables: BucketTables): (search: SearchState, start: number) => number {
  const { recordOf } = tables;

  function rateRecent(search: SearchState, at: number, distance: number, price: number): void {
    const { view } = memory;
    const length = recentBytes(
      view,
      at,
      distance,
      search.historyStart,
      Math.min(search.end, at + search.maxMatchBytes),
    );
    if (length > 0) rate(search, length, distance, price);
  }

  /** Whether any candidate has the last four bytes that it needs to be longer than `tooShort`. */
  function mayBeLonger(search: SearchState, at: number, record: number, tooShort: number): boolean {
    const { words, view } = memory;
    const wanted = view.getInt32(at + tooShort - 3, true);
    for (let table = 0; table < search.tableCount; table++) {
      for (let slot = words[record + table], last = slot + 3; slot <= last; slot++) {
        if (view.getInt32(Math.max(words[slot], search.lowest) + tooShort - 3, true) === wanted) return true;
      }
    }
    return false;
  }

  // Leaves the best match in `search`, with no bytes if there is none. Only a match that is longer than `tooShort`
  // counts. The table of the longest hash comes first. The next is only asked if a longer match could still be too short
  // to have been in this one, and never after a match that outlasts a glance. As a vector does, a glance may look past
  // the end of the input, at the padding.
  function findBest(search: SearchState, position: number, record: number, tooShort: number): void {
    const at = position | 0;
    const { words, view } = memory;
    search.worth = search.bytes = search.distance = 0;
    if (search.keepsRecentDistances) {
      const first = view.getInt32(at, true);
      const { lastDistance, olderDistance } = search;
      if ((first ^ view.getInt32(at - lastDistance, true)) << 8 === 0)
        rateRecent(search, at, lastDistance, RECENT_DISTANCE_PRICE);
      if ((first ^ view.getInt32(at - olderDistance, true)) << 8 === 0)
        rateRecent(search, at, olderDistance, RECENT_DISTANCE_PRICE + WORTH_PER_BIT);
    }
    const { lowest } = search;
    const end = Math.min(search.end, (at + search.maxMatchBytes) | 0);
    let longest = tooShort | 0;
    let nearest = 0;
    for (let table = (search.tableCount - 1) | 0; table >= 0; table = (table - 1) | 0) {
      const bucket = words[(record + table) | 0];
      // A match as long as the best so far counts if it is nearer. The last three bytes that it needs rule out most.
      let tail = (nearest === 0 ? longest - 2 : longest - 3) | 0;
      let wanted = view.getInt32((at + tail) | 0, true);
      for (let slot = (bucket + 3) | 0; slot >= bucket; slot = (slot - 1) | 0) {
        let candidate = words[slot];
        candidate = (candidate + ((lowest - candidate) & ((candidate - lowest) >> 31))) | 0;
        if ((view.getInt32((candidate + tail) | 0, true) ^ wanted) << 8 !== 0) continue;
        const length = commonBytes(view, at, (at - candidate) | 0, Math.max(end, (at + GLANCE_BYTES) | 0));
        if (length < longest || (length === longest && (nearest === 0 || candidate <= nearest))) continue;
        longest = length;
        nearest = candidate;
        tail = (length - 2) | 0;
        wanted = view.getInt32((at + tail) | 0, true);
      }
      if (longest >= GLANCE_BYTES || longest + 1 >= words[HASH_BYTES + table]) break;
    }
    if (nearest === 0) return;
    rate(
      search,
      Math.min(longest, end - at),
      at - nearest,
      search.newDistancePrice + WORTH_PER_BIT * (31 - Math.clz32(at - nearest)),
    );
  }

  // Bytes from `anchor` to `at` are literals so far. The best match so far is at `match`.
  return (search, start): number => {
    const { bytes } = memory;
    const { historyStart, maxMatchBytes, lazySteps, niceBytes } = search;
    const searchEnd = search.end - SEARCH_MARGIN_BYTES;
    let anchor = start | 0;
    let at = Math.max(anchor, historyStart + 1);
    while (at < searchEnd) {
      findBest(search, at, recordOf(search, at), SHORTEST_MATCH_BYTES - 1);
      let { worth, bytes: length, distance } = search;
      if (length === 0) {
        at += 1 + ((at - anchor) >> BUCKET_SKIP_BITS);
        continue;
      }
      let match = at++;
      for (; at - match <= lazySteps && at < searchEnd && length < niceBytes; at++) {
        const record = recordOf(search, at);
        if (length > GLANCE_BYTES && !search.keepsRecentDistances && !mayBeLonger(search, at, record, length - 1))
          continue;
        findBest(search, at, record, Math.min(length, GLANCE_BYTES) - 1);
        const laterWorth = search.worth - (at - match) * WAITING_PRICE;
        if (!beats(laterWorth, search.bytes, search.distance, worth, length, distance)) continue;
        ({ worth, bytes: length, distance } = search);
        match = at;
      }

      at = match + length;
      match = extendBack(bytes, match, Math.max(anchor, historyStart + distance, at - maxMatchBytes), distance) | 0;
      search.take(anchor, match, at - match, distance);
      anchor = at;
      if (search.sink.isFull()) break;
    }
    return anchor;
  };
}
