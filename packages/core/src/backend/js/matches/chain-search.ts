import { MATCH_LINKS, PLAIN } from "../../addresses.js";
import {
  CHAIN_SKIP_BITS,
  COLLISION_TRIES,
  MAX_CHAINED_BYTES,
  MIN_MATCH_BYTES,
  NEW_DISTANCE_PRICE,
  SEARCH_MARGIN_BYTES,
  WAITING_PRICE,
  WORTH_PER_BYTE,
} from "../../constants.js";
import type { Workspace } from "../../workspace.js";
import { commonBytes, extendBack, headOf } from "./compare.js";
import type { SequenceWriter } from "./sequence-writer.js";

/** The word index of a position's link is its address plus this. */
const LINKS = (MATCH_LINKS >> 2) - PLAIN;

/** A search's settings, and the best match that it has so far. */
export interface ChainSearch {
  readonly writer: SequenceWriter;
  readonly end: number;
  readonly secondWord: number;
  readonly hashShift: number;
  readonly depth: number;
  readonly lazySteps: number;
  readonly niceBytes: number;
  worth: number;
  bytes: number;
  distance: number;
}

function offer(search: ChainSearch, bytes: number, distance: number, price: number): void {
  const worth = bytes * WORTH_PER_BYTE - price;
  if (worth <= search.worth) return;
  search.worth = worth;
  search.bytes = bytes;
  search.distance = distance;
}

export function chainSearcher({ bytes, words, view }: Workspace): (search: ChainSearch, start: number) => number {
  /** Puts a position at the head of its chain, and returns the one that was there. */
  function chain(at: number, secondWord: number, hashShift: number): number {
    const head = headOf(view, at, secondWord, hashShift);
    const previous = words[head];
    words[LINKS + at] = previous;
    words[head] = at;
    return previous;
  }

  function offerRecent(search: ChainSearch, at: number, distance: number, price: number): void {
    const differing = view.getInt32(at, true) ^ view.getInt32(at - distance, true);
    if (differing << (32 - 8 * MIN_MATCH_BYTES) !== 0 || at - distance < PLAIN) return;
    offer(search, commonBytes(view, at, distance, search.end), distance, price);
  }

  // Chains `at`, and says whether a match there is worth more than the best so far after `waitingPrice`. A chain runs
  // from near to far, so only a longer match can be worth more: comparing the word that would end one rules out most.
  function improve(search: ChainSearch, at: number, waitingPrice: number): boolean {
    const { writer, end, worth: worthBefore } = search;
    offerRecent(search, at, writer.lastDistance, waitingPrice);
    offerRecent(search, at, writer.olderDistance, waitingPrice + 1);

    const enoughBytes = Math.min(search.niceBytes, end - at);
    const firstWord = view.getInt32(at, true);
    let candidate = chain(at, search.secondWord, search.hashShift);
    let longest = Math.max(MIN_MATCH_BYTES, ((search.worth + waitingPrice) / WORTH_PER_BYTE) | 0);
    for (let left = search.depth; left > 0 && candidate !== 0 && longest < enoughBytes; left--) {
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
      candidate = words[LINKS + candidate];
    }
    return search.worth > worthBefore;
  }

  // Finds the best match at each position, and looks up to `lazySteps` bytes on for a better one before taking it.
  // Every position before `next` has been chained or passed over. Returns where the last match ends.
  return (search: ChainSearch, start: number): number => {
    const { writer, secondWord, hashShift, lazySteps, niceBytes } = search;
    const searchEnd = search.end - SEARCH_MARGIN_BYTES;
    let anchor = start;
    let next = start;
    while (next < searchEnd && !writer.isFull) {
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
      match = extendBack(bytes, match, anchor, search.distance);
      writer.add(anchor, match, matchEnd - match, search.distance);
      const chainEnd = Math.min(matchEnd, searchEnd);
      for (let at = Math.max(next, matchEnd - MAX_CHAINED_BYTES); at < chainEnd; at++) chain(at, secondWord, hashShift);
      anchor = matchEnd;
      next = matchEnd;
    }
    return anchor;
  };
}
