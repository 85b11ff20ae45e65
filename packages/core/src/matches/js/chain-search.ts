import type { Memory } from "../../memory.js";
import { MATCH_LINKS } from "../regions.js";
import {
  CHAIN_SKIP_BITS,
  COLLISION_TRIES,
  MAX_CHAINED_BYTES,
  NEW_DISTANCE_PRICE,
  SEARCH_MARGIN_BYTES,
  SHORTEST_MATCH_BYTES,
  WAITING_PRICE,
  WORTH_PER_BYTE,
} from "../tuning.js";
import { commonBytes, extendBack, headOf } from "./compare.js";
import type { SearchState } from "./search-state.js";

const LINKS = MATCH_LINKS >> 2;

function offer(search: SearchState, bytes: number, distance: number, price: number): void {
  const worth = bytes * WORTH_PER_BYTE - price;
  if (worth <= search.worth) return;
  search.worth = worth;
  search.bytes = bytes;
  search.distance = distance;
}

export function chainSearcher({ bytes, words, view }: Memory): (search: SearchState, start: number) => number {
  /** Puts a position at the head of its chain, and returns the one that was there. */
  function chain({ secondWord, hashShift, windowBytes }: SearchState, at: number): number {
    const head = headOf(view, at, secondWord, hashShift);
    const previous = words[head];
    words[LINKS + (at & (windowBytes - 1))] = previous;
    words[head] = at;
    return previous;
  }

  function offerRecent(search: SearchState, at: number, end: number, distance: number, price: number): void {
    const differing = view.getInt32(at, true) ^ view.getInt32(at - distance, true);
    if (differing << (32 - 8 * SHORTEST_MATCH_BYTES) !== 0 || at - distance < search.historyStart) return;
    offer(search, commonBytes(view, at, distance, end), distance, price);
  }

  // Chains `at`, and says whether a match there is worth more than the best so far after `waitingPrice`. A chain runs
  // from near to far, so only a longer match can be worth more: comparing the word that would end one rules out most.
  function improve(search: SearchState, at: number, waitingPrice: number): boolean {
    const { windowBytes, worth: worthBefore } = search;
    const end = Math.min(search.end, at + search.maxMatchBytes);
    offerRecent(search, at, end, search.lastDistance, waitingPrice);
    offerRecent(search, at, end, search.olderDistance, waitingPrice + 1);

    const enoughBytes = Math.min(search.niceBytes, end - at);
    const firstWord = view.getInt32(at, true);
    let candidate = chain(search, at);
    let longest = Math.max(SHORTEST_MATCH_BYTES, ((search.worth + waitingPrice) / WORTH_PER_BYTE) | 0);
    for (let left = search.depth; left > 0 && at - candidate < windowBytes && longest < enoughBytes; left--) {
      if (view.getInt32(candidate, true) !== firstWord) {
        left -= COLLISION_TRIES;
      } else if (view.getInt32(candidate + longest - 3, true) === view.getInt32(at + longest - 3, true)) {
        const distance = at - candidate;
        const length = 4 + commonBytes(view, at + 4, distance, end);
        if (length > longest) {
          longest = length;
          offer(search, length, distance, waitingPrice + NEW_DISTANCE_PRICE + 31 - Math.clz32(distance));
        }
      }
      candidate = words[LINKS + (candidate & (windowBytes - 1))];
    }
    return search.worth > worthBefore;
  }

  // Finds the best match at each position, and looks up to `lazySteps` bytes on for a better one before taking it.
  // Every position before `next` has been chained or passed over.
  return (search: SearchState, start: number): number => {
    const { sink, historyStart, maxMatchBytes, lazySteps, niceBytes } = search;
    const searchEnd = search.end - SEARCH_MARGIN_BYTES;
    let anchor = start;
    let next = start;
    while (next < searchEnd && !sink.isFull()) {
      let match = next++;
      search.worth = 0;
      if (!improve(search, match, 0)) {
        next += (match - anchor) >> CHAIN_SKIP_BITS;
        continue;
      }
      for (; next - match <= lazySteps && next < searchEnd && search.bytes < niceBytes; next++) {
        const waitingPrice = (next - match) * WAITING_PRICE;
        if (!improve(search, next, waitingPrice)) continue;
        search.worth += waitingPrice;
        match = next;
      }

      const matchEnd = match + search.bytes;
      const { distance } = search;
      match = extendBack(bytes, match, Math.max(anchor, historyStart + distance, matchEnd - maxMatchBytes), distance);
      sink.add(anchor, match, matchEnd - match, distance);
      if (distance !== search.lastDistance) search.olderDistance = search.lastDistance;
      search.lastDistance = distance;
      const chainEnd = Math.min(matchEnd, searchEnd);
      for (let at = Math.max(next, matchEnd - MAX_CHAINED_BYTES); at < chainEnd; at++) chain(search, at);
      anchor = matchEnd;
      next = matchEnd;
    }
    return anchor;
  };
}
