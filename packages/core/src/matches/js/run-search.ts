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
//
// A list, such as a log with a counter, has the length of a line for its period. There a literal and a match at the period
// cost less than a match somewhere else, and need no look-up.
import type { Memory } from "../../memory.js";
import { CHAIN_HEADS, CHAIN_LINKS, SETTING_MAX_LINKS, SETTINGS } from "../regions.js";
import { CHAINED_BYTES, HASH_FIRST_FACTOR, MUCH_NEARER_FACTOR, RUN_PERIODS, RUN_PROOF_BYTES } from "../tuning.js";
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

  /** The length of the match at the period after a literal at `at`, if that looks like the rest of a line. Else 0. */
  function restOfLine({ historyStart, end, maxMatchBytes }: SearchState, at: number): number {
    const { bytes, view } = memory;
    if (at - period < historyStart || bytes[at] === bytes[at - period]) return 0;
    const length = commonBytes(view, at + 1, period, Math.min(end, at + 1 + maxMatchBytes));
    return length >= CHAINED_BYTES && length < period && length > period >> 2 ? length : 0;
  }

  /** Whether a literal is worth it before this match. */
  function isBetterLater(search: SearchState, at: number, length: number, distance: number): boolean {
    if (distance === period) return false;
    // A long run of that byte has a distance that costs next to nothing.
    if (length === search.maxMatchBytes)
      return period === 1 && commonBytes(memory.view, at + 1, 1, at + length) === length - 1;
    const later = longestAt(search, at + 1, length - 1);
    return later > length || (later === length && search.distance * MUCH_NEARER_FACTOR <= distance);
  }

  // Bytes from `anchor` to `at` are literals so far. The latest matches, of `repeated` bytes in all, have `lastDistance`.
  return (search, start): number => {
    const { view } = memory;
    const { sink, end, historyStart, maxMatchBytes } = search;
    period = search.lastDistance;
    let lastLength = 0;
    let lastDistance = 0;
    let repeated = 0;
    let anchor = start;
    for (let at = Math.max(start, historyStart + 1); at < end && !sink.isFull(); ) {
      let length = restOfLine(search, at);
      let distance = period;
      if (length > 0) {
        at++;
      } else {
        length = longestAt(search, at, CHAINED_BYTES - 1);
        distance = search.distance;
        if (length < CHAINED_BYTES || isBetterLater(search, at, length, distance)) {
          at++;
          continue;
        }
      }
      sink.add(anchor, at, length, distance);
      if (at - period >= historyStart) search.runBytes += commonBytes(view, at, period, at + length);
      anchor = at += length;
      repeated = length + (distance === lastDistance ? repeated : 0);
      // Matches that are all of a line but one byte give its length away, however many lines back they reach.
      if (length === lastLength && length < maxMatchBytes && distance % (length + 1) === 0) period = length + 1;
      else if (repeated > Math.min(distance * RUN_PERIODS, RUN_PROOF_BYTES)) period = distance;
      lastLength = length;
      lastDistance = distance;
    }
    search.lastDistance = period;
    return anchor;
  };
}
