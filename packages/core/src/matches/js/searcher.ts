import type { Memory } from "../../memory.js";
import type { MatchSink } from "../search.js";
import { chainSearcher } from "./chain-search.js";
import { fastSearcher } from "./fast-search.js";
import { SearchState } from "./search-state.js";

/** The search that it gives returns where the last match ends. */
export function searcher(memory: Memory): (sink: MatchSink, start: number, end: number) => number {
  const searchFast = fastSearcher(memory);
  const searchChains = chainSearcher(memory);
  return (sink, start, end): number => {
    const search = new SearchState(memory, sink, end);
    return search.depth === 0 ? searchFast(search, start) : searchChains(search, start);
  };
}
