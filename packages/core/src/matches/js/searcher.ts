import type { Memory } from "../../memory.js";
import type { MatchSink } from "../search.js";
import { type BucketTables, bucketTables } from "./buckets.js";
import { fastSearcher } from "./fast-search.js";
import { lazySearcher } from "./lazy-search.js";
import { optimalSearcher } from "./optimal-search.js";
import { SearchState } from "./search-state.js";
import { treeTables } from "./trees.js";

/** Both return where the last match ends. */
type Strategy = (search: SearchState, start: number) => number;
type Searcher = (sink: MatchSink, start: number, end: number) => number;

/** `strategies` stand in the order of their constants. */
function searcherOf(memory: Memory, strategies: Strategy[]): Searcher {
  return (sink, start, end): number => {
    const search = new SearchState(memory.words, sink, end);
    const anchor = strategies[search.strategy](search, start);
    search.save(memory.words);
    return anchor;
  };
}

/** A strategy that first brings its tables up to where it starts. */
function over(memory: Memory, tables: BucketTables, strategyOf: typeof lazySearcher): Strategy {
  const strategy = strategyOf(memory, tables);
  return (search, start): number => {
    tables.hashHistory(search, start);
    return strategy(search, start);
  };
}

/** A format that uses the run strategy, or `STRATEGY_TREES`, brings it along. */
export function searcher(memory: Memory, ...others: Strategy[]): Searcher {
  const buckets = bucketTables(memory);
  const [lazy, optimal] = [over(memory, buckets, lazySearcher), over(memory, buckets, optimalSearcher)];
  return searcherOf(memory, [fastSearcher(memory), lazy, optimal, ...others]);
}

/** The optimal strategy with trees, whose nodes are at this address. */
export function treeSearcher(memory: Memory, treeNodes: number): Strategy {
  return over(memory, treeTables(memory, treeNodes), optimalSearcher);
}

/** For a format whose optimal strategy always has trees. */
export function searcherWithTrees(memory: Memory, treeNodes: number): Searcher {
  const lazy = over(memory, bucketTables(memory), lazySearcher);
  return searcherOf(memory, [fastSearcher(memory), lazy, treeSearcher(memory, treeNodes)]);
}
