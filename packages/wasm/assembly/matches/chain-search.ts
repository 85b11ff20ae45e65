import { MATCH_HEADS, MATCH_LINKS, PLAIN } from "../../../core/src/backend/addresses";
import {
  CHAIN_SKIP_BITS,
  COLLISION_TRIES,
  MAX_CHAINED_BYTES,
  MIN_MATCH_BYTES,
  NEW_DISTANCE_PRICE,
  SEARCH_MARGIN_BYTES,
  WAITING_PRICE,
  WORTH_PER_BYTE,
} from "../../../core/src/backend/constants";
import { commonBytes, extendBack, headOf } from "./compare";
import { addSequence, isBatchFull, lastDistance, olderDistance } from "./sequence-writer";

/** A position's link is at four times its address, plus this. */
const LINKS: usize = MATCH_LINKS - 4 * PLAIN;

let blockEnd: u32 = 0;
let secondWord: u32 = 0;
let hashShift: u32 = 0;
let maxDepth: u32 = 0;
let niceBytes: u32 = 0;

// The best match so far.
let bestWorth: i32 = 0;
let bestBytes: u32 = 0;
let bestDistance: u32 = 0;

/** Puts a position at the head of its chain, and returns the one that was there. */
function chain(at: u32): u32 {
  const head = inline.always(headOf(at, secondWord, hashShift));
  const previous = load<u32>(head, MATCH_HEADS);
  store<u32>(at << 2, previous, LINKS);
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

function offerRecent(at: u32, distance: u32, price: i32): void {
  if ((load<u32>(at) ^ load<u32>(at - distance)) << (32 - 8 * MIN_MATCH_BYTES) !== 0 || at - distance < <u32>PLAIN)
    return;
  inline.always(offer(inline.always(commonBytes(at, distance, blockEnd)), distance, price));
}

// Chains `at`, and says whether a match there is worth more than the best so far after `waitingPrice`. A chain runs
// from near to far, so only a longer match can be worth more: comparing the word that would end one rules out most.
function improve(at: u32, waitingPrice: i32): bool {
  const worthBefore = bestWorth;
  inline.always(offerRecent(at, lastDistance, waitingPrice));
  inline.always(offerRecent(at, olderDistance, waitingPrice + 1));

  const enoughBytes = min(niceBytes, blockEnd - at);
  let candidate = inline.always(chain(at));
  let longest = max<u32>(MIN_MATCH_BYTES, <u32>(bestWorth + waitingPrice) / WORTH_PER_BYTE);
  for (let left = <i32>maxDepth; left > 0 && candidate !== 0 && longest < enoughBytes; left--) {
    if (load<u32>(candidate + longest - 3) === load<u32>(at + longest - 3)) {
      const distance = at - candidate;
      const bytes = inline.always(commonBytes(at, distance, blockEnd));
      if (bytes > longest) {
        longest = bytes;
        inline.always(offer(bytes, distance, waitingPrice + NEW_DISTANCE_PRICE + 31 - clz<i32>(distance)));
      }
    }
    left -= select<i32>(COLLISION_TRIES, 0, load<u32>(candidate) !== load<u32>(at));
    candidate = load<u32>(candidate << 2, LINKS);
  }
  return bestWorth > worthBefore;
}

// Finds the best match at each position, and looks up to `lazySteps` bytes on for a better one before taking it.
// Every position before `next` has been chained or passed over. Returns where the last match ends.
export function searchChains(
  start: u32,
  end: u32,
  hashWord: u32,
  shift: u32,
  depth: u32,
  lazySteps: u32,
  nice: u32,
): u32 {
  blockEnd = end;
  secondWord = hashWord;
  hashShift = shift;
  maxDepth = depth;
  niceBytes = nice;
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  let anchor = start;
  let next = start;
  while (next < searchEnd && !isBatchFull()) {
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
    match = inline.always(extendBack(match, anchor, bestDistance));
    inline.always(addSequence(anchor, match, matchEnd - match, bestDistance));
    const chainEnd = min(matchEnd, searchEnd);
    for (let at = max(next, matchEnd - MAX_CHAINED_BYTES); at < chainEnd; at++) inline.always(chain(at));
    anchor = matchEnd;
    next = matchEnd;
  }
  return anchor;
}
