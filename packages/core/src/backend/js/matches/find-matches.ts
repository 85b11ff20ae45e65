import type { EncodeKernels } from "../../backend.js";
import type { Workspace } from "../../workspace.js";
import { chainSearcher } from "./chain-search.js";
import { fastSearcher } from "./fast-search.js";
import { SequenceWriter } from "./sequence-writer.js";

export function findMatchesKernel(workspace: Workspace): EncodeKernels["findMatches"] {
  const searchFast = fastSearcher(workspace);
  const searchChains = chainSearcher(workspace);
  return (start, end, hashBits, hashBytes, depth, lazySteps, niceBytes): number => {
    const secondWord = hashBytes - 4;
    const hashShift = 32 - hashBits;
    const writer = new SequenceWriter(workspace);
    const anchor =
      depth === 0
        ? searchFast(writer, start, end, secondWord, hashShift)
        : searchChains(
            { writer, end, secondWord, hashShift, depth, lazySteps, niceBytes, worth: 0, bytes: 0, distance: 0 },
            start,
          );
    return writer.finish(anchor, end);
  };
}
