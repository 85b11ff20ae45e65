// The optimal strategy finds the cheapest way through a segment of the input, by the prices that core has set. It goes
// forwards. From each position it offers a literal, and every length of every match there, to the position where that
// step would end, which keeps the cheapest offer. At the segment's end, it follows the kept steps back to its start.
//
// Core's regions.ts draws a node. Here it is one number, so that keeping the cheapest is a minimum and takes no branch.
import {
  BUCKET_BYTES,
  CANDIDATES,
  DISTANCE_PRICES,
  LENGTH_PRICE_ROWS,
  LENGTH_PRICES,
  LITERAL_PRICES,
  MAX_SEGMENT_BYTES,
  NODE_COUNT,
  NODE_PRICE_SHIFT,
  NODE_STATES,
  NODES,
  OFFERS,
  PATH,
  PRICED_LENGTHS,
  SETTING_HISTORY_START,
  SETTING_MAX_MATCH_BYTES,
  SETTING_NICE_BYTES,
  SETTING_TABLE_COUNT,
  SETTING_UNPROMISING_PRICE,
  STATE_LAST_DISTANCE,
  STATE_OLDER_DISTANCE,
  STATE_SEARCHED_END,
  STEP_DISTANCE_MASK,
  STEP_LENGTH_SHIFT,
} from "../../../core/src/matches/regions";
import {
  BUCKET_SKIP_BITS,
  GLANCE_BYTES,
  MIN_SEGMENT_BYTES,
  SEARCH_MARGIN_BYTES,
  SHORTEST_MATCH_BYTES,
} from "../../../core/src/matches/tuning";
import { candidatesOf, glance } from "./buckets";
import { commonBytes, extendBack, noteRun, recentBytes } from "./compare";
import { noteDistance, setState, setting } from "./settings";
import { listTreeCandidates } from "./trees";

const ONE_BYTE: u64 = 1 << STEP_LENGTH_SHIFT;

// The words of a record in NODE_STATES.
const LAST: usize = NODE_STATES;
const OLDER: usize = NODE_STATES + 4;
const RUN: usize = NODE_STATES + 8;

function priceAt(index: u32): u32 {
  return load<u32>(index << 3, NODES + 4);
}

function stepAt(index: u32): u32 {
  return load<u32>(index << 3, NODES);
}

function offer(index: u32, node: u64): void {
  store<u64>(index << 3, min(node, load<u64>(index << 3, NODES)), NODES);
}

/** Offers the lengths from `shortest` to `longest` of a match at a node. `row` is the offset of their prices. */
function offerLengths(index: u32, price: u32, row: u32, shortest: u32, longest: u32, distance: u32): void {
  let node = ((<u64>price) << NODE_PRICE_SHIFT) | <u64>((shortest << STEP_LENGTH_SHIFT) | distance);
  for (let length = shortest; length <= longest; length++, node += ONE_BYTE) {
    inline.always(
      offer(index + length, node + ((<u64>load<u32>(row + (length << 2), LENGTH_PRICES)) << NODE_PRICE_SHIFT)),
    );
  }
}

/** Works out the recent distances and the run of literals at a node from the step that arrives there. */
function arrive(index: u32): void {
  const step = stepAt(index);
  const distance = step & STEP_DISTANCE_MASK;
  const before = (index - (step >> STEP_LENGTH_SHIFT)) << 4;
  const last = load<u32>(before, LAST);
  const isKept = <u32>(distance === 0) | <u32>(distance === last);
  store<u32>(index << 4, select<u32>(last, distance, isKept), LAST);
  store<u32>(index << 4, select<u32>(load<u32>(before, OLDER), last, isKept), OLDER);
  store<u32>(index << 4, select<u32>(0, min<u32>(load<u32>(before, RUN) + 1, LENGTH_PRICE_ROWS - 1), distance), RUN);
}

/** The length of the match at a candidate, or anything up to `longest` if it is no longer than that. */
function lengthAt(bytes: v128, at: u32, end: u32, candidate: u32, longest: u32): u32 {
  const length = glance(bytes, candidate);
  if (length < <u32>GLANCE_BYTES) return min(length, end - at);
  return load<u8>(at + longest) === load<u8>(candidate + longest) ? commonBytes(at, at - candidate, end) : 0;
}

/** Hands the sink the matches on the cheapest way to a node, and returns where the last one ends. */
function takeWay<Sink>(segment: u32, lastIndex: u32, firstAnchor: u32): u32 {
  let pathEnd: u32 = 0;
  for (let index = lastIndex; index > 0; ) {
    const step = stepAt(index);
    index -= step >> STEP_LENGTH_SHIFT;
    store<u32>(pathEnd, step, PATH);
    store<u32>(pathEnd, segment + index, PATH + 4);
    pathEnd += select<u32>(8, 0, step & STEP_DISTANCE_MASK);
  }
  let anchor = firstAnchor;
  for (; pathEnd > 0; pathEnd -= 8) {
    const step = load<u32>(pathEnd - 8, PATH);
    const match = load<u32>(pathEnd - 8, PATH + 4);
    takeMatch<Sink>(anchor, match, step >> STEP_LENGTH_SHIFT, step & STEP_DISTANCE_MASK);
    anchor = match + (step >> STEP_LENGTH_SHIFT);
  }
  return anchor;
}

function takeMatch<Sink>(anchor: u32, match: u32, bytes: u32, distance: u32): void {
  changetype<Sink>(0).add(anchor, match, bytes, distance);
  if (changetype<Sink>(0).keepsRecentDistances()) noteDistance(distance);
  else noteRun(bytes, distance);
}

// Nodes up to `index` are final. `reach` is the farthest that any match has been offered to, so all ways meet at a
// node that is not before it. Nodes after `reach` hold the greatest value.
export function searchOptimally<Sink>(start: u32, end: u32, treeNodes: u32): u32 {
  const sink = changetype<Sink>(0);
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  const niceBytes = setting(SETTING_NICE_BYTES);
  const tablesBytes = setting(SETTING_TABLE_COUNT) * BUCKET_BYTES;
  let anchor = start;
  let segment = max(start, setting(STATE_SEARCHED_END));
  /** Where a match was last seen, and where the next is looked for. */
  let lastSeen = segment;
  let nextProbe = max(segment, setting(SETTING_HISTORY_START) + 1);
  let usedNodes: u32 = min<u32>(NODE_COUNT, end - segment + 1);
  while (segment < searchEnd && !sink.isFull()) {
    memory.fill(NODES, 255, usedNodes << 3);
    store<u64>(NODES, 0);
    store<u32>(LAST, setting(STATE_LAST_DISTANCE));
    store<u32>(OLDER, setting(STATE_OLDER_DISTANCE));
    store<u32>(RUN, min<u32>(segment - anchor, LENGTH_PRICE_ROWS - 1));
    let index: u32 = 0;
    let reach: u32 = 0;
    let longest: u32 = 0;
    let longestDistance: u32 = 0;

    for (; index < <u32>MAX_SEGMENT_BYTES && segment + index < end; index++) {
      if (index >= <u32>MIN_SEGMENT_BYTES && index >= reach) break;
      const at = segment + index;
      const price = priceAt(index);
      if (sink.keepsRecentDistances() && index > 0) inline.always(arrive(index));
      const isPromising = <i64>priceAt(index + 1) > <i32>(price + setting(SETTING_UNPROMISING_PRICE));
      inline.always(
        offer(
          index + 1,
          ((<u64>(price + load<u32>((<u32>load<u8>(at)) << 2, LITERAL_PRICES))) << NODE_PRICE_SHIFT) | ONE_BYTE,
        ),
      );
      if (!isPromising || at < nextProbe || at >= searchEnd) continue;

      const matchEnd = min(end, at + setting(SETTING_MAX_MATCH_BYTES));
      let row: u32 = 0;
      longest = SHORTEST_MATCH_BYTES - 1;
      if (sink.keepsRecentDistances()) {
        row = load<u32>(index << 4, RUN) * (4 * PRICED_LENGTHS);
        for (let recent: u32 = 0; recent < 8; recent += 4) {
          const distance = load<u32>((index << 4) + recent, LAST);
          const length = inline.always(recentBytes(at, matchEnd, distance));
          if (length <= longest) continue;
          if (length < niceBytes)
            inline.always(
              offerLengths(index, price + load<u32>(recent, DISTANCE_PRICES), row, longest + 1, length, distance),
            );
          longest = length;
          longestDistance = distance;
        }
      }

      const record = treeNodes === 0 ? inline.always(candidatesOf(at)) : <u32>CANDIDATES;
      const recordBytes = treeNodes === 0 ? tablesBytes : listTreeCandidates(at, treeNodes);
      const bytes = v128.load(at);
      // Candidates come from near to far. A bit is set for each that is longer than all before it. Its length goes to
      // a fixed place, because a store to an address that depends on a length would hold up the loads after it.
      let shorter = longest;
      let improvements: u32 = 0;
      for (let slot: u32 = 0; slot < recordBytes; slot += BUCKET_BYTES) {
        const length0 = inline.always(lengthAt(bytes, at, matchEnd, load<u32>(record + slot, 12), shorter));
        const longest0 = max(shorter, length0);
        const length1 = inline.always(lengthAt(bytes, at, matchEnd, load<u32>(record + slot, 8), longest0));
        const longest1 = max(longest0, length1);
        const length2 = inline.always(lengthAt(bytes, at, matchEnd, load<u32>(record + slot, 4), longest1));
        const longest2 = max(longest1, length2);
        const length3 = inline.always(lengthAt(bytes, at, matchEnd, load<u32>(record + slot), longest2));
        store<u32>(slot, length0, OFFERS);
        store<u32>(slot, length1, OFFERS + 4);
        store<u32>(slot, length2, OFFERS + 8);
        store<u32>(slot, length3, OFFERS + 12);
        const bits =
          <u32>(length0 > shorter) +
          2 * <u32>(length1 > longest0) +
          4 * <u32>(length2 > longest1) +
          8 * <u32>(length3 > longest2);
        improvements |= bits << (slot >> 2);
        shorter = max(longest2, length3);
      }
      for (; improvements !== 0; improvements &= improvements - 1) {
        const slot = ctz(improvements) << 2;
        const length = load<u32>(slot, OFFERS);
        longestDistance = at - load<u32>(record + (slot ^ 12));
        const distancePrice = load<u32>(inline.always(sink.distanceCode(longestDistance)) << 2, DISTANCE_PRICES);
        if (length < niceBytes)
          inline.always(offerLengths(index, price + distancePrice, row, longest + 1, length, longestDistance));
        longest = length;
      }
      if (longest >= niceBytes) break;
      reach = max(reach, index + longest);
      lastSeen = select<u32>(at, lastSeen, longest >= <u32>SHORTEST_MATCH_BYTES);
      nextProbe = at + 1 + ((at - lastSeen) >> BUCKET_SKIP_BITS);
    }

    anchor = takeWay<Sink>(segment, index, anchor);
    usedNodes = min<u32>(NODE_COUNT, index + niceBytes + 1);
    segment += index;
    if (longest >= niceBytes) {
      const matchEnd = segment + longest;
      const match = extendBack(segment, matchEnd, anchor, longestDistance);
      takeMatch<Sink>(anchor, match, matchEnd - match, longestDistance);
      anchor = segment = lastSeen = matchEnd;
    }
  }
  setState(STATE_SEARCHED_END, segment);
  return anchor;
}
