import {
  MATCH_HEADS,
  MATCH_LINKS,
  SETTING_DEPTH,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_HISTORY_START,
  SETTING_LAZY_STEPS,
  SETTING_MAX_MATCH_BYTES,
  SETTING_NICE_BYTES,
  SETTING_WINDOW_BYTES,
} from "../../../core/src/matches/regions";
import {
  CHAIN_SKIP_BITS,
  COLLISION_TRIES,
  FIRST_LAST_DISTANCE,
  FIRST_OLDER_DISTANCE,
  MAX_CHAINED_BYTES,
  NEW_DISTANCE_PRICE,
  SEARCH_MARGIN_BYTES,
  SHORTEST_MATCH_BYTES,
  WAITING_PRICE,
  WORTH_PER_BYTE,
} from "../../../core/src/matches/tuning";
import { commonBytes, extendBack, headOf } from "./compare";
import { setting } from "./settings";

let inputEnd: u32 = 0;
let secondWord: u32 = 0;
let hashShift: u32 = 0;
let maxDistance: u32 = 0;
let linkMask: u32 = 0;
let lastDistance: u32 = 0;
let olderDistance: u32 = 0;

// The best match so far.
let bestWorth: i32 = 0;
let bestBytes: u32 = 0;
let bestDistance: u32 = 0;

/** Puts a position at the head of its chain, and returns the one that was there. */
function chain(at: u32): u32 {
  const head = inline.always(headOf(at, secondWord, hashShift));
  const previous = load<u32>(head, MATCH_HEADS);
  store<u32>((at << 2) & linkMask, previous, MATCH_LINKS);
  store<u32>(head, at, MATCH_HEADS);
  return previous;
}

function offer(bytes: u32, distance: u32, price: i32): void {
  const worth = <i32>bytes * WORTH_PER_BYTE - price;
  if (worth <= bestWorth) return;
  bestWorth = worth;
  bestBytes = bytes;
  bestDistance = distance;
}

function offerRecent(at: u32, end: u32, distance: u32, price: i32): void {
  if (
    (load<u32>(at) ^ load<u32>(at - distance)) << (32 - 8 * SHORTEST_MATCH_BYTES) !== 0 ||
    at - distance < setting(SETTING_HISTORY_START)
  )
    return;
  inline.always(offer(inline.always(commonBytes(at, distance, end)), distance, price));
}

// Chains `at`, and says whether a match there is worth more than the best so far after `waitingPrice`. A chain runs
// from near to far, so only a longer match can be worth more: comparing the word that would end one rules out most.
function improve(at: u32, waitingPrice: i32): bool {
  const worthBefore = bestWorth;
  const end = min(inputEnd, at + setting(SETTING_MAX_MATCH_BYTES));
  inline.always(offerRecent(at, end, lastDistance, waitingPrice));
  inline.always(offerRecent(at, end, olderDistance, waitingPrice + 1));

  const enoughBytes = min(setting(SETTING_NICE_BYTES), end - at);
  const mask = linkMask;
  const farthest = at - maxDistance;
  let candidate = inline.always(chain(at));
  let longest = max<u32>(SHORTEST_MATCH_BYTES, <u32>(bestWorth + waitingPrice) / WORTH_PER_BYTE);
  for (let left = <i32>setting(SETTING_DEPTH); left > 0 && candidate >= farthest && longest < enoughBytes; left--) {
    if (load<u32>(candidate + longest - 3) === load<u32>(at + longest - 3)) {
      const distance = at - candidate;
      const bytes = inline.always(commonBytes(at, distance, end));
      if (bytes > longest) {
        longest = bytes;
        inline.always(offer(bytes, distance, waitingPrice + NEW_DISTANCE_PRICE + 31 - clz<i32>(distance)));
      }
    }
    left -= select<i32>(COLLISION_TRIES, 0, load<u32>(candidate) !== load<u32>(at));
    candidate = load<u32>((candidate << 2) & mask, MATCH_LINKS);
  }
  return bestWorth > worthBefore;
}

// Finds the best match at each position, and looks up to `lazySteps` bytes on for a better one before taking it.
// Every position before `next` has been chained or passed over.
export function searchChains<Sink>(start: u32, end: u32): u32 {
  inputEnd = end;
  secondWord = setting(SETTING_HASH_BYTES) - 4;
  hashShift = 32 - setting(SETTING_HASH_BITS);
  maxDistance = setting(SETTING_WINDOW_BYTES) - 1;
  linkMask = maxDistance << 2;
  lastDistance = FIRST_LAST_DISTANCE;
  olderDistance = FIRST_OLDER_DISTANCE;
  const lazySteps = setting(SETTING_LAZY_STEPS);
  const nice = setting(SETTING_NICE_BYTES);
  const sink = changetype<Sink>(0);
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  let anchor = start;
  let next = start;
  while (next < searchEnd && !sink.isFull()) {
    let match = next++;
    bestWorth = 0;
    if (!improve(match, 0)) {
      next += (match - anchor) >> CHAIN_SKIP_BITS;
      continue;
    }
    for (; next - match <= lazySteps && next < searchEnd && bestBytes < nice; next++) {
      const waitingPrice = <i32>(next - match) * WAITING_PRICE;
      if (!improve(next, waitingPrice)) continue;
      bestWorth += waitingPrice;
      match = next;
    }

    const matchEnd = match + bestBytes;
    match = inline.always(extendBack(match, matchEnd, anchor, bestDistance));
    inline.always(sink.add(anchor, match, matchEnd - match, bestDistance));
    olderDistance = select<u32>(olderDistance, lastDistance, bestDistance === lastDistance);
    lastDistance = bestDistance;
    const chainEnd = min(matchEnd, searchEnd);
    for (let at = max(next, matchEnd - MAX_CHAINED_BYTES); at < chainEnd; at++) inline.always(chain(at));
    anchor = matchEnd;
    next = matchEnd;
  }
  return anchor;
}
