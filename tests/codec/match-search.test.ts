import { expect, test } from "vitest";
import { MATCHES } from "../../packages/core/src/matches/regions.js";
import { startSearch } from "../../packages/core/src/matches/search.js";
import { BACKENDS } from "./support/checks.js";
import { join, noise, prose, repeat } from "./support/data.js";

const input = join([prose(30_000), repeat("\0", 5000), noise(3000), noise(3000), repeat("abc", 2000), prose(30_000)]);

function matchesOf(backend, limits, effort) {
  const { workspace } = backend;
  const { at, bytes } = workspace.plain;
  bytes.set(input);
  startSearch(workspace, limits, effort, at, input.length);
  return Array.from({ length: backend.findMatches(at, at + input.length) }, (_, index) => {
    const [start, length, distance] = workspace.words.subarray(MATCHES / 4 + 3 * index);
    return { start: start - at, length, distance };
  });
}

test.each([0, 8])("a search of depth %i keeps to the window and the longest match that it is given", (depth) => {
  const effort = { hashBits: 15, hashBytes: 4, depth, lazySteps: 1, niceBytes: 64 };
  for (const limits of [
    { windowBytes: 1 << 15, maxMatchBytes: 258 },
    { windowBytes: 1 << 10, maxMatchBytes: 20 },
  ]) {
    const [matches, byWasm] = BACKENDS.map((backend) => matchesOf(backend, limits, effort));
    expect(byWasm).toEqual(matches);
    expect(Math.max(...matches.map(({ length }) => length))).toBe(limits.maxMatchBytes);
    const farthest = Math.max(...matches.map(({ distance }) => distance));
    expect(farthest).toBeLessThan(limits.windowBytes);
    expect(farthest).toBeGreaterThan(limits.windowBytes / 2);
    const isRepeat = ({ start, length, distance }) =>
      input.subarray(start, start + length).every((byte, index) => byte === input[start - distance + index]);
    expect(matches.filter((match) => !isRepeat(match))).toEqual([]);
  }
});
