import { MATCH_RECORD_BYTES, SETTING_DEPTH } from "../../../core/src/matches/regions";
import { searchChains } from "./chain-search";
import { searchFast } from "./fast-search";
import { setting } from "./search-state";

export function findMatches(start: u32, end: u32): u32 {
  const listBytes = setting(SETTING_DEPTH) === 0 ? searchFast(start, end) : searchChains(start, end);
  return listBytes / MATCH_RECORD_BYTES;
}
