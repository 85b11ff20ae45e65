// What both searches share: the settings, and the list of matches. Core's matches/search.ts has the overview.
import {
  MATCH_DISTANCE,
  MATCH_LENGTH,
  MATCH_RECORD_BYTES,
  MATCH_START,
  MATCHES,
  SETTINGS,
} from "../../../core/src/matches/regions";

export function setting(field: usize): u32 {
  return load<u32>(field, SETTINGS);
}

/** `record` counts bytes from the start of the list. Returns the next one. */
export function listMatch(record: u32, start: u32, end: u32, distance: u32): u32 {
  store<u32>(record, start, MATCHES + MATCH_START);
  store<u32>(record, end - start, MATCHES + MATCH_LENGTH);
  store<u32>(record, distance, MATCHES + MATCH_DISTANCE);
  return record + MATCH_RECORD_BYTES;
}
