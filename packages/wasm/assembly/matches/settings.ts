import { SETTINGS, STATE_LAST_DISTANCE, STATE_OLDER_DISTANCE } from "../../../core/src/matches/regions";

export function setting(field: usize): u32 {
  return load<u32>(field, SETTINGS);
}

export function setState(field: usize, value: u32): void {
  store<u32>(field, value, SETTINGS);
}

/** Notes the distance of a match that has been taken. */
export function noteDistance(distance: u32): void {
  const last = setting(STATE_LAST_DISTANCE);
  setState(STATE_OLDER_DISTANCE, select<u32>(setting(STATE_OLDER_DISTANCE), last, distance === last));
  setState(STATE_LAST_DISTANCE, distance);
}
