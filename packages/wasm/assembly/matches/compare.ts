import { SETTING_HISTORY_START, SETTING_MAX_MATCH_BYTES, STATE_RUN_BYTES } from "../../../core/src/matches/regions";
import { setState, setting } from "./settings";

/** How many bytes from `start`, up to `end`, equal those `distance` before them. */
export function commonBytes(start: u32, distance: u32, end: u32): u32 {
  let at = start;
  let differing = ~i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(at - distance)));
  while (<u16>differing === 0 && at + 16 < end) {
    at += 16;
    differing = ~i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(at - distance)));
  }
  return min(at + <u32>ctz(differing), end) - start;
}

/** Moves the start of the match that ends at `end` back over the literals, from `anchor` on, that it also covers. */
export function extendBack(start: u32, end: u32, anchor: u32, distance: u32): u32 {
  let at = start;
  while (
    load<u8>(at - 1) === load<u8>(at - 1 - distance) &&
    at > anchor &&
    at - distance > setting(SETTING_HISTORY_START) &&
    end - at < setting(SETTING_MAX_MATCH_BYTES)
  ) {
    at--;
  }
  return at;
}

/** The length of the match at a recent distance, or 0 if it is too short or starts before the history does. */
export function recentBytes(at: u32, end: u32, distance: u32): u32 {
  if ((load<u32>(at) ^ load<u32>(at - distance)) << 8 !== 0 || at - distance < setting(SETTING_HISTORY_START)) return 0;
  return inline.always(commonBytes(at, distance, end));
}

/** Counts a match that overlaps itself as part of a run. */
export function noteRun(bytes: u32, distance: u32): void {
  setState(STATE_RUN_BYTES, setting(STATE_RUN_BYTES) + select<u32>(bytes, 0, distance < bytes));
}
