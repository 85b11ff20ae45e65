import type { Memory } from "../../memory.js";
import { STRATEGY_LAZY, STRATEGY_OPTIMAL } from "../regions.js";
import type { MatchSink } from "../search.js";
import { bucketTables } from "./buckets.js";
import { fastSearcher } from "./fast-search.js";
import { lazySearcher } from "./lazy-search.js";
import { optimalSearcher } from "./optimal-search.js";
import { SearchState } from "./search-state.js";
import { treeTables } from "./trees.js";

/** The search that it gives returns where the last match ends. A format that uses the run strategy brings it along. */
export function searcher(
  memory: Memory,
  ...others: ((search: SearchState, start: number) => number)[]
): (sink: MatchSink, start: number, end: number) => number {
  const buckets = bucketTables(memory);
  const strategies = [fastSearcher(memory), lazySearcher(memory, buckets), optimalSearcher(memory, buckets), ...others];
  return (sink, start, end): number => {
    const search = new SearchState(memory.words, sink, end);
    if (search.strategy === STRATEGY_LAZY || search.strategy === STRATEGY_OPTIMAL) buckets.hashHistory(search, start);
    const anchor = strategies[search.strategy](search, start);
    search.save(memory.words);
    return anchor;
  };
}

/** The strategy `STRATEGY_TREES`, with the nodes at this address. */
export function treeSearcher(memory: Memory, treeNodes: number): (search: SearchState, start: number) => number {
  const trees = treeTables(memory, treeNodes);
  const searchOptimally = optimalSearcher(memory, trees);
  return (search, start): number => {
    trees.hashHistory(search, start);
    return searchOptimally(search, start);
  };
}

/** The same for a format whose optimal strategy has trees, with their nodes at this address. */
export function searcherWithTrees(memory: Memory, treeNodes: number): ReturnType<typeof searcher> {
  const [buckets, trees] = [bucketTables(memory), treeTables(memory, treeNodes)];
  const strategies = [fastSearcher(memory), lazySearcher(memory, buckets), optimalSearcher(memory, trees)];
  return (sink, start, end): number => {
    const search = new SearchState(memory.words, sink, end);
    [undefined, buckets, trees][search.strategy]?.hashHistory(search, start);
    const anchor = strategies[search.strategy](search, start);
    search.save(memory.words);
    return anchor;
  };
}
