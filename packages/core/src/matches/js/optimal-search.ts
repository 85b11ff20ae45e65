// The optimal strategy finds the cheapest way through a segment of the input, by the prices that core has set. It goes
// forwards. From each position it offers a literal, and every length of every match there, to the position where that
// step would end, which keeps the cheapest offer. At the segment's end, it follows the kept steps back to its start.
// regions.ts draws a node, which holds a position's kept step and the price of the way there.
import type { Memory } from "../../memory.js";
import {
  DISTANCE_PRICES,
  LENGTH_PRICE_ROWS,
  LENGTH_PRICES,
  LITERAL_PRICES,
  MAX_SEGMENT_BYTES,
  NODE_COUNT,
  NODE_STATES,
  NODES,
  PATH,
  PRICED_LENGTHS,
  SETTING_UNPROMISING_PRICE,
  SETTINGS,
  STEP_DISTANCE_MASK,
  STEP_LENGTH_SHIFT,
} from "../regions.js";
import { BUCKET_SKIP_BITS, MIN_SEGMENT_BYTES, SEARCH_MARGIN_BYTES, SHORTEST_MATCH_BYTES } from "../tuning.js";
import type { BucketTables } from "./buckets.js";
import { commonBytes, extendBack, recentBytes } from "./compare.js";
import type { SearchState } from "./search-state.js";

const UNREACHED = 0x3fffffff;

const STEPS = NODES >> 2;
const PRICES = STEPS + 1;
// The words of a record in NODE_STATES.
const LAST = NODE_STATES >> 2;
const OLDER = LAST + 1;
const RUN = LAST + 2;

export function optimalSearcher(memory: Memory, tables: BucketTables): (search: SearchState, start: number) => number {
  const { recordOf } = tables;

  /** Of two offers at one price, the lower step wins. */
  function offer(index: number, price: number, step: number): void {
    const { words } = memory;
    const known = words[PRICES + 2 * index];
    if (price > known || (price === known && step > words[STEPS + 2 * index])) return;
    words[PRICES + 2 * index] = price;
    words[STEPS + 2 * index] = step;
  }

  /** Offers a match that is longer than any before it at this node, in the lengths that are new. */
  function offerMatch(
    search: SearchState,
    index: number,
    length: number,
    distance: number,
    distanceCode: number,
  ): void {
    const { words } = memory;
    if (length < search.niceBytes) {
      const price = (words[PRICES + 2 * index] + words[(DISTANCE_PRICES >> 2) + distanceCode]) | 0;
      const row = (LENGTH_PRICES >> 2) + (search.keepsRecentDistances ? words[RUN + 4 * index] * PRICED_LENGTHS : 0);
      for (let next = search.bytes + 1; next <= length; next++) {
        offer(index + next, (price + words[row + next]) | 0, (next << STEP_LENGTH_SHIFT) | distance);
      }
    }
    search.bytes = length;
    search.distance = distance;
  }

  /** Offers all matches at a node, and leaves the longest in `search`. Candidates come from near to far. */
  function offerMatches(search: SearchState, index: number, at: number): void {
    const { bytes, words, view } = memory;
    const end = Math.min(search.end, at + search.maxMatchBytes);
    search.bytes = SHORTEST_MATCH_BYTES - 1;
    for (let recent = 0; recent < 2 && search.keepsRecentDistances; recent++) {
      const distance = words[LAST + 4 * index + recent];
      const length = recentBytes(view, at, distance, search.historyStart, end);
      if (length > search.bytes) offerMatch(search, index, length, distance, recent);
    }
    const record = recordOf(search, at);
    const { lowest } = search;
    for (let table = 0; table < search.tableCount; table++) {
      const bucket = words[record + table];
      for (let slot = bucket + 3; slot >= bucket; slot--) {
        const distance = (at - Math.max(words[slot], lowest)) | 0;
        if (bytes[at + search.bytes] !== bytes[at + search.bytes - distance]) continue;
        const length = commonBytes(view, at, distance, end);
        if (length > search.bytes) offerMatch(search, index, length, distance, search.sink.distanceCode(distance));
      }
    }
  }

  /** Works out the recent distances and the run of literals at a node from the step that arrives there. */
  function arrive(index: number): void {
    const { words } = memory;
    const step = words[STEPS + 2 * index];
    const distance = step & STEP_DISTANCE_MASK;
    const before = 4 * (index - (step >> STEP_LENGTH_SHIFT));
    const last = words[LAST + before];
    const isKept = distance === 0 || distance === last;
    words[LAST + 4 * index] = isKept ? last : distance;
    words[OLDER + 4 * index] = isKept ? words[OLDER + before] : last;
    words[RUN + 4 * index] = distance === 0 ? Math.min(words[RUN + before] + 1, LENGTH_PRICE_ROWS - 1) : 0;
  }

  /** Hands the sink the matches on the cheapest way to a node, and returns where the last one ends. */
  function takeWay(search: SearchState, segment: number, lastIndex: number, firstAnchor: number): number {
    const { words } = memory;
    let pathEnd = PATH >> 2;
    for (let index = lastIndex; index > 0; index -= words[STEPS + 2 * index] >> STEP_LENGTH_SHIFT) {
      if ((words[STEPS + 2 * index] & STEP_DISTANCE_MASK) !== 0) words[pathEnd++] = index;
    }
    let anchor = firstAnchor;
    while (pathEnd > PATH >> 2) {
      const index = words[--pathEnd];
      const step = words[STEPS + 2 * index];
      search.take(
        anchor,
        segment + index - (step >> STEP_LENGTH_SHIFT),
        step >> STEP_LENGTH_SHIFT,
        step & STEP_DISTANCE_MASK,
      );
      anchor = segment + index;
    }
    return anchor;
  }

  // Nodes up to `index` are final. `reach` is the farthest that any match has been offered to, so all ways meet at a
  // node that is not before it. `lastSeen` is where a match was last seen, and `nextProbe` where one is next looked for.
  return (search, start): number => {
    const { bytes, words } = memory;
    const { end, historyStart, maxMatchBytes, niceBytes } = search;
    const unpromisingPrice = words[(SETTINGS + SETTING_UNPROMISING_PRICE) >> 2];
    const searchEnd = end - SEARCH_MARGIN_BYTES;
    let anchor = start | 0;
    let segment = Math.max(anchor, search.searchedEnd);
    let lastSeen = segment;
    let nextProbe = Math.max(segment, historyStart + 1);
    let usedNodes = Math.min(NODE_COUNT, end - segment + 1);
    while (segment < searchEnd && !search.sink.isFull()) {
      words.fill(UNREACHED, STEPS, STEPS + 2 * usedNodes);
      words[PRICES] = 0;
      words[LAST] = search.lastDistance;
      words[OLDER] = search.olderDistance;
      words[RUN] = Math.min(segment - anchor, LENGTH_PRICE_ROWS - 1);
      search.bytes = 0;
      let index = 0;
      for (let reach = 0; index < MAX_SEGMENT_BYTES && segment + index < end; index++) {
        if (index >= MIN_SEGMENT_BYTES && index >= reach) break;
        const at = segment + index;
        const price = words[PRICES + 2 * index];
        if (search.keepsRecentDistances && index > 0) arrive(index);
        const isPromising = words[PRICES + 2 * index + 2] > price + unpromisingPrice;
        offer(index + 1, (price + words[(LITERAL_PRICES >> 2) + bytes[at]]) | 0, 1 << STEP_LENGTH_SHIFT);
        if (!isPromising || at < nextProbe || at >= searchEnd) continue;
        offerMatches(search, index, at);
        if (search.bytes >= niceBytes) break;
        reach = Math.max(reach, index + search.bytes);
        if (search.bytes >= SHORTEST_MATCH_BYTES) lastSeen = at;
        nextProbe = at + 1 + ((at - lastSeen) >> BUCKET_SKIP_BITS);
      }

      anchor = takeWay(search, segment, index, anchor);
      usedNodes = Math.min(NODE_COUNT, index + niceBytes + 1);
      segment += index;
      if (search.bytes >= niceBytes) {
        const { distance } = search;
        const matchEnd = segment + search.bytes;
        const match = extendBack(
          bytes,
          segment,
          Math.max(anchor, historyStart + distance, matchEnd - maxMatchBytes),
          distance,
        );
        search.take(anchor, match, matchEnd - match, distance);
        anchor = segment = lastSeen = matchEnd;
      }
    }
    search.searchedEnd = segment;
    return anchor;
  };
}
