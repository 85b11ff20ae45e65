// The match search; core's matches/search.ts has its overview.
//
// `Sink` is a class with the methods of core's `MatchSink`. Its state is in globals, so it has no instance: the type
// alone picks its methods, and they are inlined into the search. Listing the matches for a second pass instead measured
// 15% slower at the fastest level, where the sink's work otherwise hides behind mispredicted branches.
import { SETTING_DEPTH } from "../../../core/src/matches/regions";
import { searchChains } from "./chain-search";
import { searchFast } from "./fast-search";
import { setting } from "./settings";

/** Returns where the last match ends. */
export function search<Sink>(start: u32, end: u32): u32 {
  return setting(SETTING_DEPTH) === 0 ? searchFast<Sink>(start, end) : searchChains<Sink>(start, end);
}
