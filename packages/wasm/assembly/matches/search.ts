// The match search; core's matches/search.ts has its overview.
//
// `Sink` is a class with the methods of core's `MatchSink`. Its state is in globals, so it has no instance: the type
// alone picks its methods, and they are inlined into the search. Listing the matches for a second pass instead measured
// 15% slower at the fastest level, where the sink's work otherwise hides behind mispredicted branches.
import { SETTING_STRATEGY, SETTING_TABLE_COUNT, STRATEGY_FAST, STRATEGY_LAZY } from "../../../core/src/matches/regions";
import { hashHistory } from "./buckets";
import { searchQuickly } from "./fast-search";
import { searchLazily } from "./lazy-search";
import { searchOptimally } from "./optimal-search";
import { setting } from "./settings";
import { plantHistory } from "./trees";

/** Returns where the last match ends. With the address of `treeNodes`, the optimal strategy has trees. */
export function search<Sink>(start: u32, end: u32, treeNodes: u32 = 0): u32 {
  const strategy = setting(SETTING_STRATEGY);
  if (strategy === STRATEGY_FAST && setting(SETTING_TABLE_COUNT) === 1)
    return inline.always(searchQuickly<Sink>(start, end, false));
  if (strategy === STRATEGY_FAST) return inline.always(searchQuickly<Sink>(start, end, true));
  if (treeNodes === 0 || strategy === STRATEGY_LAZY) hashHistory(start);
  else plantHistory(start, treeNodes);
  return strategy === STRATEGY_LAZY ? searchLazily<Sink>(start, end) : searchOptimally<Sink>(start, end, treeNodes);
}
