// Binary trees, which find the optimal strategy the longest matches that there are. Core's matches/js/trees.ts has their
// overview. The candidates are handed over as a record of buckets.ts, as if they were those of up to four tables.
import {
  CANDIDATES,
  HASH_BEHIND_BYTES,
  HASH_TABLES,
  MAX_PLANTED_BYTES,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_HISTORY_START,
  SETTING_MAX_LINKS,
  SETTING_NICE_BYTES,
  SETTING_WINDOW_BYTES,
  STATE_HASHED_END,
  TREE_CANDIDATES,
} from "../../../core/src/matches/regions";
import { HASH_FIRST_FACTOR, HASH_SECOND_FACTOR, SHORTEST_MATCH_BYTES } from "../../../core/src/matches/tuning";
import { commonBytes } from "./compare";
import { setState, setting } from "./settings";

/** A word that nothing reads. */
const SPARE: u32 = CANDIDATES + 4 * TREE_CANDIDATES;

function rootOf(at: u32): u32 {
  const second = load<u32>(at + setting(SETTING_HASH_BYTES) - 4);
  return (
    (((load<u32>(at) * HASH_FIRST_FACTOR) ^ (second * HASH_SECOND_FACTOR)) >> (31 - setting(SETTING_HASH_BITS))) << 2
  );
}

/** Puts a position in its tree, and lists each candidate that is longer than those before it. Returns their number. */
function insert(at: u32, nodes: u32): u32 {
  const hashBits = setting(SETTING_HASH_BITS);
  const windowMask = setting(SETTING_WINDOW_BYTES) - 1;
  const first = load<u32>(at);
  const root = inline.always(rootOf(at));
  const shortSlot = ((2 << hashBits) + (((first << 8) * HASH_FIRST_FACTOR) >> (32 - hashBits))) << 2;
  const lowest = max(setting(SETTING_HISTORY_START), at - windowMask);
  let candidate = load<u32>(root, HASH_TABLES);
  const nearest = i32x4.splat(max(load<u32>(shortSlot, HASH_TABLES), lowest));
  store<u32>(root, at, HASH_TABLES);
  store<u32>(shortSlot, at, HASH_TABLES);
  v128.store(CANDIDATES, nearest);
  // Reading a later position's root brings it into the cache meanwhile, which saves a tenth of the time.
  const later = load<u32>(inline.always(rootOf(at + 2)), HASH_TABLES);
  store<u32>(SPARE, load<u32>(later) + load<u32>(nodes + ((later & windowMask) << 3)));

  // `left` and `right` are the places that wait for the next smaller and the next greater position. All that is still below
  // lies between the last of each, and so has at least as many bytes in common with `at` as both of them.
  let left = nodes + ((at & windowMask) << 3);
  let right = left + 4;
  let leftBytes: u32 = 0;
  let rightBytes: u32 = 0;
  let longest: u32 = SHORTEST_MATCH_BYTES - 1;
  let count: u32 = 1;
  const end = at + setting(SETTING_NICE_BYTES);
  for (let triesLeft = setting(SETTING_MAX_LINKS); candidate >= lowest && triesLeft > 0; triesLeft--) {
    const node = nodes + ((candidate & windowMask) << 3);
    // Both are loaded before the bytes are compared, so that the two misses of the cache overlap.
    const children = load<u64>(node);
    const known = min(leftBytes, rightBytes);
    const length = known + inline.always(commonBytes(at + known, at - candidate, end));
    if (length > longest) {
      longest = length;
      // The latest also fills the rest of its bucket, whose slots count down.
      const slot = min<u32>(count++, TREE_CANDIDATES - 1);
      if ((slot & 3) === 0) v128.store(slot << 2, i32x4.splat(candidate), CANDIDATES);
      else store<u32>((slot ^ 3) << 2, candidate, CANDIDATES);
    }
    if (at + length === end) {
      // The two cannot be told apart, so the new one takes the old one's place.
      store<u32>(left, <u32>children);
      store<u32>(right, <u32>(children >> 32));
      return count;
    }
    if (load<u8>(candidate + length) < load<u8>(at + length)) {
      store<u32>(left, candidate);
      left = node + 4;
      leftBytes = length;
      candidate = <u32>(children >> 32);
    } else {
      store<u32>(right, candidate);
      right = node;
      rightBytes = length;
      candidate = <u32>children;
    }
  }
  store<u32>(left, 0);
  store<u32>(right, 0);
  return count;
}

/** In a search's first call, puts in all that comes before `start`. `nodes` has two words for each position of the window. */
export function plantHistory(start: u32, nodes: u32): void {
  if (setting(STATE_HASHED_END) !== setting(SETTING_HISTORY_START)) return;
  for (let at = setting(STATE_HASHED_END); at < start; at++) insert(at, nodes);
  setState(STATE_HASHED_END, start);
}

/** Writes a position's record to CANDIDATES, and gives its size. No position may be asked for after a later one, or twice. */
export function listTreeCandidates(at: u32, nodes: u32): u32 {
  const hashedEnd = setting(STATE_HASHED_END);
  // Of a long match, only the last positions go in.
  for (
    let earlier = at - hashedEnd > <u32>MAX_PLANTED_BYTES ? at - HASH_BEHIND_BYTES : hashedEnd;
    earlier < at;
    earlier++
  )
    insert(earlier, nodes);
  setState(STATE_HASHED_END, at + 1);
  return min<u32>(insert(at, nodes), TREE_CANDIDATES) << 2;
}
