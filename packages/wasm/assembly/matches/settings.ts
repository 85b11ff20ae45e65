import { SETTINGS } from "../../../core/src/matches/regions";

export function setting(field: usize): u32 {
  return load<u32>(field, SETTINGS);
}
