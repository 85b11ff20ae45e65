import type { Memory } from "../../memory.js";
import type { SearchKernels } from "../search.js";
import { chainSearcher } from "./chain-search.js";
import { fastSearcher } from "./fast-search.js";
import { SearchState } from "./search-state.js";

export function findMatchesKernel(memory: Memory): SearchKernels["findMatches"] {
  const searchFast = fastSearcher(memory);
  const searchChains = chainSearcher(memory);
  return (start, end): number => {
    const search = new SearchState(memory, end);
    return search.depth === 0 ? searchFast(search, start) : searchChains(search, start);
  };
}
