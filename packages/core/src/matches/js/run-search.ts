// The run strategy is for data that is mostly runs, in which the bytes repeat with some period: a table of nearly equal
// cells, or a log that repeats itself. Buckets fail there. The run's few strings fill them, and the candidate that goes
// on furthest has long dropped out. So this strategy follows chains of all earlier positions with a hash.
//
// Two things keep the chains short. Only breaks are indexed, which are the positions whose four bytes differ from those a
// period before. And a match that is longer than the best so far must hold the byte at which that one fails, so the
// search goes on with the chain of the four bytes that end there:
//
//   input   0 0 0 0 0 0 0 0 0 1 0 0 0 0      the match at the period ends before the 1,
//                       - - - -              so all longer ones are in the chain of "0 0 0 1"
import type { Memory } from "../../memory.js";
import { CHAIN_HEADS, CHAIN_LINKS, SETTING_MAX_LINKS, SETTINGS } from "../regions.js";
import { CHAINED_BYTES, HASH_FIRST_FACTOR, RUN_PERIODS, RUN_PROOF_BYTES } from "../tuning.js";
import { commonBytes } from "./compare.js";
import type { SearchState } from "./search-state.js";

const LINKS = CHAIN_LINKS >> 2;

export function runSearcher(memory: Memory): (search: SearchState, start: number) => number {
  /** Of the latest run. */
  let period = 0;

  const wordAt = (at: number): number => memory.view.getInt32(at, true);
  const headOf = (search: SearchState, at: number): number =>
    (CHAIN_HEADS >> 2) + (Math.imul(wordAt(at), HASH_FIRST_FACTOR) >>> (32 - search.hashBits));

  function indexBreaks(search: SearchState, lowest: number, end: number): void {
    const { words, view } = memory;
    let at = Math.max(search.hashedEnd, lowest);
    for (; at < end; at++) {
      if (at - period >= search.historyStart && wordAt(at) === wordAt(at - period)) {
        at += commonBytes(view, at + CHAINED_BYTES, period, end + CHAINED_BYTES);
      } else {
        const head = headOf(search, at);
        words[LINKS + (at & (search.windowBytes - 1))] = words[head];
        words[head] = at;
      }
    }
    search.hashedEnd = at;
  }

  // Gives the length of the longest match, and leaves its distance in `search`. Only a match that is longer than
  // `tooShort` counts. Each round follows the chain of the bytes at `offset`. `tail` is the offset of those that end where
  // the best match fails.
  function longestAt(search: SearchState, at: number, tooShort: number): number {
    const { words, view } = memory;
    const end = Math.min(search.end, at + search.maxMatchBytes);
    const lowest = Math.max(search.historyStart, at + 1 - search.windowBytes);
    const runBytes = at - period < lowest ? 0 : commonBytes(view, at, period, end);
    let longest = Math.max(tooShort, runBytes);
    search.distance = period;
    if (at + longest >= end) return longest;
    indexBreaks(search, lowest, at);
    let tail = longest + 1 - CHAINED_BYTES;
    for (let offset = Math.max(0, runBytes + 1 - CHAINED_BYTES); ; offset = tail) {
      let link = words[headOf(search, at + offset)];
      for (let links = words[(SETTINGS + SETTING_MAX_LINKS) >> 2]; links > 0 && link - offset >= lowest; links--) {
        const candidate = link - offset;
        link = words[LINKS + (link & (search.windowBytes - 1))];
        if (wordAt(candidate + tail) !== wordAt(at + tail)) continue;
        const length = commonBytes(view, at, at - candidate, end);
        if (length <= longest) continue;
        search.distance = at - candidate;
        if (length > search.distance * RUN_PERIODS) period = search.distance;
        if (at + length === end) return length;
        longest = length;
        tail = length + 1 - CHAINED_BYTES;
      }
      if (tail === offset) return longest;
    }
  }

  // Bytes from `anchor` to `at` are literals so far. The latest matches, of `repeated` bytes in all, have `lastDistance`.
  return (search, start): number => {
    const { view } = memory;
    const { sink, end, historyStart, maxMatchBytes } = search;
    period = search.lastDistance;
    let lastDistance = 0;
    let repeated = 0;
    let anchor = start;
    for (let at = Math.max(start, historyStart + 1); at < end && !sink.isFull(); ) {
      const length = longestAt(search, at, CHAINED_BYTES - 1);
      const { distance } = search;
      // A literal is worth it if a longer match follows, or a long run of that byte, whose distance costs next to nothing.
      if (
        length < CHAINED_BYTES ||
        (distance !== period &&
          (length < maxMatchBytes
            ? longestAt(search, at + 1, length) > length
            : period === 1 && commonBytes(view, at + 1, 1, at + length) === length - 1))
      ) {
        at++;
        continue;
      }
      sink.add(anchor, at, length, distance);
      if (at - period >= historyStart) search.runBytes += commonBytes(view, at, period, at + length);
      anchor = at += length;
      repeated = length + (distance === lastDistance ? repeated : 0);
      lastDistance = distance;
      if (repeated > Math.min(distance * RUN_PERIODS, RUN_PROOF_BYTES)) period = distance;
    }
    search.lastDistance = period;
    return anchor;
  };
}
