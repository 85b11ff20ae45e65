// The hash tables of the lazy and optimal strategies. Positions are hashed ahead of the search, a run at a time, in a
// loop without branches whose cache misses overlap. Each position's bucket is copied to CANDIDATES just before the
// position joins it, so the search later sees only earlier positions.
//
// An empty slot, or one outside the window, is copied as the lowest position that is inside. That is a candidate like
// any other, if a poor one, so the search need not check for either. It must only leave out the very first position.
import {
  BUCKET_ADDRESSES,
  BUCKET_BYTES,
  CANDIDATE_RECORD_BYTES,
  CANDIDATES,
  HASH_AHEAD_BYTES,
  HASH_BEHIND_BYTES,
  HASH_TABLES,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_HISTORY_START,
  SETTING_TABLE_COUNT,
  SETTING_WINDOW_BYTES,
  STATE_CANDIDATES_START,
  STATE_HASHED_END,
} from "../../../core/src/matches/regions";
import { HASH_FIRST_FACTOR, HASH_SECOND_FACTOR, HASH_THIRD_FACTOR } from "../../../core/src/matches/tuning";
import { setState, setting } from "./settings";

/**
 * Writes the address of each position's bucket to BUCKET_ADDRESSES. Three words, which may overlap, cover or sample the
 * hashed bytes. A vector holds the words of every fourth position, so each 16 addresses are in the order 0, 4, 8, 12, 1...
 */
function findBuckets(start: u32, size: u32, table: u32): void {
  const hashBits = setting(SETTING_HASH_BITS);
  const hashBytes = setting(SETTING_HASH_BYTES + 4 * table);
  const lastWord = max<u32>(hashBytes, 4) - 4;
  // Shifting the factors drops a word's top byte.
  const spareBits: u32 = hashBytes < 4 ? 8 : 0;
  const firstFactor = i32x4.splat(HASH_FIRST_FACTOR << spareBits);
  const secondFactor = i32x4.splat(HASH_SECOND_FACTOR << spareBits);
  const thirdFactor = i32x4.splat(HASH_THIRD_FACTOR << spareBits);
  const tableStart = i32x4.splat(HASH_TABLES + ((table * BUCKET_BYTES) << hashBits));
  for (let done: u32 = 0; done < size; done += 4) {
    const at = start + (done & ~15) + ((done >> 2) & 3);
    const hashes = i32x4.add(
      i32x4.add(i32x4.mul(v128.load(at), firstFactor), i32x4.mul(v128.load(at + lastWord), secondFactor)),
      i32x4.mul(v128.load(at + (lastWord >> 1)), thirdFactor),
    );
    v128.store(done << 2, i32x4.add(tableStart, i32x4.shl(i32x4.shr_u(hashes, 32 - hashBits), 4)), BUCKET_ADDRESSES);
  }
}

/** The oldest position drops out at the low end, and the first lane of `positions` comes in at the high end. */
function join(bucket: u32, positions: v128, lowest: v128): v128 {
  const before = v128.load(bucket);
  v128.store(bucket, i32x4.shuffle(before, positions, 1, 2, 3, 4));
  return i32x4.max_s(before, lowest);
}

/** Hashes `size` positions, a multiple of 16. */
function hashRun(start: u32, size: u32): void {
  const lowest = i32x4.splat(max(setting(SETTING_HISTORY_START), start + size - setting(SETTING_WINDOW_BYTES)));
  // V8 would build a constant vector anew at each use.
  const one = i32x4.splat(<i32>(size > 0));
  for (let table: u32 = 0; table < setting(SETTING_TABLE_COUNT); table++) {
    inline.always(findBuckets(start, size, table));
    let positions = i32x4.splat(start);
    let record = table * BUCKET_BYTES;
    for (let done: u32 = 0; done < size; done += 4, record += 4 * CANDIDATE_RECORD_BYTES) {
      const addresses = ((done & ~15) << 2) + (done & 12);
      v128.store(record, inline.always(join(load<u32>(addresses, BUCKET_ADDRESSES), positions, lowest)), CANDIDATES);
      positions = i32x4.add(positions, one);
      v128.store(
        record,
        inline.always(join(load<u32>(addresses, BUCKET_ADDRESSES + 16), positions, lowest)),
        CANDIDATES + CANDIDATE_RECORD_BYTES,
      );
      positions = i32x4.add(positions, one);
      v128.store(
        record,
        inline.always(join(load<u32>(addresses, BUCKET_ADDRESSES + 32), positions, lowest)),
        CANDIDATES + 2 * CANDIDATE_RECORD_BYTES,
      );
      positions = i32x4.add(positions, one);
      v128.store(
        record,
        inline.always(join(load<u32>(addresses, BUCKET_ADDRESSES + 48), positions, lowest)),
        CANDIDATES + 3 * CANDIDATE_RECORD_BYTES,
      );
      positions = i32x4.add(positions, one);
    }
  }
  setState(STATE_CANDIDATES_START, start);
  setState(STATE_HASHED_END, start + size);
}

/** In a search's first call, hashes all that comes before `start`. */
export function hashHistory(start: u32): void {
  if (setting(STATE_HASHED_END) !== setting(SETTING_HISTORY_START)) return;
  while (setting(STATE_HASHED_END) < start) hashRun(setting(STATE_HASHED_END), HASH_AHEAD_BYTES);
}

function hashAhead(at: u32): void {
  const start = max(setting(STATE_HASHED_END), at - HASH_BEHIND_BYTES);
  hashRun(start, (at + HASH_AHEAD_BYTES - start) & ~15);
}

/** The address of a position's record in CANDIDATES. No position may be asked for after a later one. */
export function candidatesOf(at: u32): u32 {
  if (at >= setting(STATE_HASHED_END)) hashAhead(at);
  return CANDIDATES + (at - setting(STATE_CANDIDATES_START)) * CANDIDATE_RECORD_BYTES;
}

/** How many of the 16 bytes at a candidate equal `bytes`, before the first that does not. */
export function glance(bytes: v128, candidate: u32): u32 {
  return ctz(~i8x16.bitmask(i8x16.eq(bytes, v128.load(candidate))));
}
