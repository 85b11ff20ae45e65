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
import {
  CHAIN_HEADS,
  CHAIN_LINKS,
  SETTING_HASH_BITS,
  SETTING_HISTORY_START,
  SETTING_MAX_LINKS,
  SETTING_MAX_MATCH_BYTES,
  SETTING_WINDOW_BYTES,
  STATE_HASHED_END,
  STATE_LAST_DISTANCE,
  STATE_RUN_BYTES,
} from "../../../core/src/matches/regions";
import {
  CHAINED_BYTES,
  HASH_FIRST_FACTOR,
  MUCH_NEARER_FACTOR,
  RUN_PERIODS,
  RUN_PROOF_BYTES,
} from "../../../core/src/matches/tuning";
import { commonBytes } from "./compare";
import { setState, setting } from "./settings";

/** Of the match that `longestAt` found last. */
let foundDistance: u32 = 0;
/** Of the latest run. */
let period: u32 = 0;

function headOf(at: u32): u32 {
  return ((load<u32>(at) * HASH_FIRST_FACTOR) >> (32 - setting(SETTING_HASH_BITS))) << 2;
}

function linkOf(at: u32): u32 {
  return (at & (setting(SETTING_WINDOW_BYTES) - 1)) << 2;
}

function indexBreaks(lowest: u32, end: u32): void {
  let at = max(setting(STATE_HASHED_END), lowest);
  for (; at < end; at++) {
    if (at - period >= setting(SETTING_HISTORY_START) && load<u32>(at) === load<u32>(at - period)) {
      at += commonBytes(at + CHAINED_BYTES, period, end + CHAINED_BYTES);
    } else {
      const head = inline.always(headOf(at));
      store<u32>(inline.always(linkOf(at)), load<u32>(head, CHAIN_HEADS), CHAIN_LINKS);
      store<u32>(head, at, CHAIN_HEADS);
    }
  }
  setState(STATE_HASHED_END, at);
}

// Gives the length of the longest match. Only a match that is longer than `tooShort` counts. Each round follows the chain
// of the bytes at `offset`. `tail` is the offset of those that end where the best match fails.
function longestAt(at: u32, inputEnd: u32, tooShort: u32): u32 {
  const end = min(inputEnd, at + setting(SETTING_MAX_MATCH_BYTES));
  const lowest = max(setting(SETTING_HISTORY_START), at + 1 - setting(SETTING_WINDOW_BYTES));
  const runBytes = at - period < lowest ? 0 : commonBytes(at, period, end);
  let longest = max(tooShort, runBytes);
  foundDistance = period;
  if (at + longest >= end) return longest;
  indexBreaks(lowest, at);
  let tail = longest + 1 - CHAINED_BYTES;
  let offset = max<u32>(runBytes + 1, CHAINED_BYTES) - CHAINED_BYTES;
  while (true) {
    let link = load<u32>(inline.always(headOf(at + offset)), CHAIN_HEADS);
    for (let links = setting(SETTING_MAX_LINKS); links > 0 && link >= lowest + offset; links--) {
      const candidate = link - offset;
      link = load<u32>(inline.always(linkOf(link)), CHAIN_LINKS);
      if (load<u32>(candidate + tail) !== load<u32>(at + tail)) continue;
      const length = inline.always(commonBytes(at, at - candidate, end));
      if (length <= longest) continue;
      foundDistance = at - candidate;
      if (length > foundDistance * RUN_PERIODS) period = foundDistance;
      if (at + length === end) return length;
      longest = length;
      tail = length + 1 - CHAINED_BYTES;
    }
    if (tail === offset) return longest;
    offset = tail;
  }
}

/** The length of the match at the period after a literal at `at`, if that looks like the rest of a line. Else 0. */
function restOfLine(at: u32, end: u32): u32 {
  if (at - period < setting(SETTING_HISTORY_START) || load<u8>(at) === load<u8>(at - period)) return 0;
  const length = inline.always(commonBytes(at + 1, period, min(end, at + 1 + setting(SETTING_MAX_MATCH_BYTES))));
  return length >= <u32>CHAINED_BYTES && length < period && length > period >> 2 ? length : 0;
}

/** Whether a literal is worth it before this match. */
function isBetterLater(at: u32, end: u32, length: u32, distance: u32): bool {
  if (distance === period) return false;
  // A long run of that byte has a distance that costs next to nothing.
  if (length === setting(SETTING_MAX_MATCH_BYTES))
    return period === 1 && commonBytes(at + 1, 1, at + length) === length - 1;
  const later = longestAt(at + 1, end, length - 1);
  return later > length || (later === length && foundDistance * MUCH_NEARER_FACTOR <= distance);
}

// Bytes from `anchor` to `at` are literals so far. The latest matches, of `repeated` bytes in all, have `lastDistance`.
export function searchRuns<Sink>(start: u32, end: u32): u32 {
  const sink = changetype<Sink>(0);
  const historyStart = setting(SETTING_HISTORY_START);
  period = setting(STATE_LAST_DISTANCE);
  let lastLength: u32 = 0;
  let lastDistance: u32 = 0;
  let repeated: u32 = 0;
  let anchor = start;
  for (let at = max(start, historyStart + 1); at < end && !sink.isFull(); ) {
    let length = inline.always(restOfLine(at, end));
    let distance = period;
    if (length > 0) {
      at++;
    } else {
      length = longestAt(at, end, CHAINED_BYTES - 1);
      distance = foundDistance;
      if (length < <u32>CHAINED_BYTES || isBetterLater(at, end, length, distance)) {
        at++;
        continue;
      }
    }
    sink.add(anchor, at, length, distance);
    if (at - period >= historyStart)
      setState(STATE_RUN_BYTES, setting(STATE_RUN_BYTES) + commonBytes(at, period, at + length));
    anchor = at += length;
    repeated = length + (distance === lastDistance ? repeated : 0);
    // Matches that are all of a line but one byte give its length away, however many lines back they reach.
    if (length === lastLength && length < setting(SETTING_MAX_MATCH_BYTES) && distance % (length + 1) === 0)
      period = length + 1;
    else if (repeated > min<u32>(distance * RUN_PERIODS, RUN_PROOF_BYTES)) period = distance;
    lastLength = length;
    lastDistance = distance;
  }
  setState(STATE_LAST_DISTANCE, period);
  return anchor;
}
