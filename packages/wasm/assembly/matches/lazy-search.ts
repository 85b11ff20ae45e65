// The lazy strategy. At each position it rates the longest match in its buckets, and those at the recent distances. It
// then looks up to `lazySteps` bytes on for a better one before it takes the best.
//
// A rated match is one number, so that the best is a maximum and takes no branch:
//
//   | worth, signed 20 | length 22 | distance 22 |
import {
  BUCKET_BYTES,
  SETTING_HASH_BYTES,
  SETTING_HISTORY_START,
  SETTING_LAZY_STEPS,
  SETTING_MAX_MATCH_BYTES,
  SETTING_NEW_DISTANCE_PRICE,
  SETTING_NICE_BYTES,
  SETTING_TABLE_COUNT,
  STATE_LAST_DISTANCE,
  STATE_OLDER_DISTANCE,
} from "../../../core/src/matches/regions";
import {
  BUCKET_SKIP_BITS,
  GLANCE_BYTES,
  MAX_RATED_BYTES,
  RECENT_DISTANCE_PRICE,
  SEARCH_MARGIN_BYTES,
  SHORTEST_MATCH_BYTES,
  WAITING_PRICE,
  WORTH_PER_BIT,
  WORTH_PER_BYTE,
} from "../../../core/src/matches/tuning";
import { candidatesOf, glance } from "./buckets";
import { commonBytes, extendBack, noteRun, recentBytes } from "./compare";
import { noteDistance, setting } from "./settings";

const FIELD_BITS: u32 = 22;
const FIELD_MASK: u32 = (1 << FIELD_BITS) - 1;
/** Any address fits below this, with a glance's length above it. */
const ADDRESS_BITS: u32 = 26;

function rate(bytes: u32, distance: u32, price: u32): i64 {
  const worth = min<u32>(bytes, MAX_RATED_BYTES) * WORTH_PER_BYTE - price;
  const rated = ((<i64>worth) << (2 * FIELD_BITS)) | ((<i64>bytes) << FIELD_BITS) | <i64>distance;
  return select<i64>(rated, 0, bytes >= <u32>SHORTEST_MATCH_BYTES);
}

function rateNew(bytes: u32, distance: u32): i64 {
  return inline.always(
    rate(bytes, distance, setting(SETTING_NEW_DISTANCE_PRICE) + WORTH_PER_BIT * (31 - clz(distance))),
  );
}

function rateRecent(at: u32, end: u32, distance: u32, price: u32): i64 {
  const bytes = inline.always(recentBytes(at, min(end, at + setting(SETTING_MAX_MATCH_BYTES)), distance));
  return bytes === 0 ? 0 : inline.always(rate(bytes, distance, price));
}

/** Orders candidates by their length at a glance, and then by nearness. */
function rank(bytes: v128, slot: u32): u32 {
  const candidate = load<u32>(slot);
  return (glance(bytes, candidate) << ADDRESS_BITS) | candidate;
}

/** The longest and then nearest of a bucket in which at least one candidate outlasts a glance. */
function rateLong(at: u32, end: u32, bucket: u32): i64 {
  let longest: u32 = 0;
  let nearest: u32 = 0;
  for (let slot = bucket + BUCKET_BYTES; slot > bucket; slot -= 4) {
    const distance = at - load<u32>(slot - 4);
    if (load<u8>(at + longest) !== load<u8>(at + longest - distance)) continue;
    const bytes = inline.always(commonBytes(at, distance, max(end, at + GLANCE_BYTES)));
    nearest = select<u32>(distance, nearest, bytes > longest);
    longest = max(longest, bytes);
  }
  return inline.always(rateNew(min(longest, end - at), nearest));
}

/**
 * Whether any candidate has the last bytes that it needs to be longer than `tooShort`. Mostly none has, and asking is
 * much quicker than ranking them. Those bytes are a word, or its top three where a match of three would do.
 */
function mayBeLonger(at: u32, record: u32, tablesBytes: u32, tooShort: u32): bool {
  const tail = tooShort - 3;
  const wanted = v128.load32_splat(at + tail);
  let least = i32x4.splat(-1);
  let bucket = record;
  do {
    let words = v128.load32_zero(load<u32>(bucket) + tail);
    words = v128.load32_lane(load<u32>(bucket, 4) + tail, words, 1);
    words = v128.load32_lane(load<u32>(bucket, 8) + tail, words, 2);
    words = v128.load32_lane(load<u32>(bucket, 12) + tail, words, 3);
    least = i32x4.min_u(least, v128.xor(words, wanted));
    bucket += BUCKET_BYTES;
  } while (bucket < record + tablesBytes);
  return !i32x4.all_true(tooShort < 3 ? i32x4.shr_u(least, 8) : least);
}

// Only a match that is longer than `tooShort` counts. The table of the longest hash comes first. The next is only asked
// if a longer match could still be too short to have been in this one. A first look in several tables is not
// screened, as on prose it nearly always finds something.
function bestAt<Sink>(at: u32, end: u32, tablesBytes: u32, tooShort: u32, isScreened: bool): i64 {
  const record = inline.always(candidatesOf(at));
  const bytes = v128.load(at);
  let best: i64 = 0;
  if (changetype<Sink>(0).keepsRecentDistances()) {
    best = max(best, inline.always(rateRecent(at, end, setting(STATE_LAST_DISTANCE), RECENT_DISTANCE_PRICE)));
    best = max(
      best,
      inline.always(rateRecent(at, end, setting(STATE_OLDER_DISTANCE), RECENT_DISTANCE_PRICE + WORTH_PER_BIT)),
    );
  }
  if (
    !changetype<Sink>(0).keepsRecentDistances() &&
    isScreened &&
    !inline.always(mayBeLonger(at, record, tablesBytes, tooShort))
  )
    return 0;
  const floor = (min<u32>(tooShort + 1, GLANCE_BYTES) << ADDRESS_BITS) - 1;
  let top = floor;
  let table = tablesBytes;
  do {
    table -= BUCKET_BYTES;
    const bucket = record + table;
    const front = max(inline.always(rank(bytes, bucket)), inline.always(rank(bytes, bucket + 4)));
    const back = max(inline.always(rank(bytes, bucket + 8)), inline.always(rank(bytes, bucket + 12)));
    top = max(top, max(front, back));
    if (top >= (<u32>GLANCE_BYTES) << ADDRESS_BITS)
      return max(best, rateLong(at, min(end, at + setting(SETTING_MAX_MATCH_BYTES)), bucket));
    if (table === 0) break;
  } while ((top >> ADDRESS_BITS) + 1 < setting(SETTING_HASH_BYTES + (table >> 2)));
  const length = select<u32>(0, min(top >> ADDRESS_BITS, end - at), top === floor);
  return max(best, inline.always(rateNew(length, (at - top) & FIELD_MASK)));
}

function bytesOf(rated: i64): u32 {
  return <u32>(rated >> FIELD_BITS) & FIELD_MASK;
}

// Bytes from `anchor` to `at` are literals so far. While `best` is not 0, it is the match at `match`, and `at` is a
// later position that may still beat it.
export function searchLazily<Sink>(start: u32, end: u32): u32 {
  const sink = changetype<Sink>(0);
  const searchEnd = end - SEARCH_MARGIN_BYTES;
  let anchor = start;
  const tablesBytes = setting(SETTING_TABLE_COUNT) * BUCKET_BYTES;
  let at = max(start, setting(SETTING_HISTORY_START) + 1);
  while (at < searchEnd) {
    let best = inline.always(
      bestAt<Sink>(at, end, tablesBytes, SHORTEST_MATCH_BYTES - 1, tablesBytes === BUCKET_BYTES),
    );
    if (best === 0) {
      at += 1 + ((at - anchor) >> BUCKET_SKIP_BITS);
      continue;
    }
    let match = at++;
    for (
      ;
      at - match <= setting(SETTING_LAZY_STEPS) && at < searchEnd && bytesOf(best) < setting(SETTING_NICE_BYTES);
      at++
    ) {
      const later = inline.always(bestAt<Sink>(at, end, tablesBytes, bytesOf(best) - 1, true));
      if (later - ((<i64>((at - match) * WAITING_PRICE)) << (2 * FIELD_BITS)) <= best) continue;
      best = later;
      match = at;
    }

    const distance = <u32>best & FIELD_MASK;
    at = match + bytesOf(best);
    match = inline.always(extendBack(match, at, anchor, distance));
    inline.always(sink.add(anchor, match, at - match, distance));
    if (sink.keepsRecentDistances()) inline.always(noteDistance(distance));
    else inline.always(noteRun(at - match, distance));
    anchor = at;
    if (sink.isFull()) break;
  }
  return anchor;
}
