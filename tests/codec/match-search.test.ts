import { expect, test } from "vitest";
import { searcher } from "../../packages/core/src/matches/js/searcher.js";
import { STRATEGY_FAST, STRATEGY_LAZY, STRATEGY_OPTIMAL } from "../../packages/core/src/matches/regions.js";
import { SearchControls } from "../../packages/core/src/matches/search.js";
import { BACKENDS } from "./support/checks.js";
import { join, noise, prose, repeat } from "./support/data.js";

const input = join([prose(30_000), repeat("\0", 5000), noise(3000), noise(3000), repeat("abc", 2000), prose(30_000)]);

function start({ workspace }, limits, effort) {
  workspace.plain.bytes.set(input);
  const search = new SearchControls(workspace, limits);
  search.start(effort, workspace.plain.at, workspace.plain.at + input.length);
  search.literalPrices.fill(80);
  search.lengthPrices.fill(80);
  search.distancePrices.fill(160);
  return [workspace.plain.at, workspace.plain.at + input.length];
}

function matchesOf(limits, effort) {
  const [at, end] = start(BACKENDS[0], limits, effort);
  const matches = [];
  const add = (_anchor, match, length, distance) => matches.push({ start: match - at, length, distance });
  searcher(BACKENDS[0].workspace)(
    { add, isFull: () => false, keepsRecentDistances: () => false, distanceCode: () => 8 },
    at,
    end,
  );
  return matches;
}

function batchOf(backend, limits, effort) {
  const { batch, bytes } = backend.workspace;
  batch.sizes.fill(0);
  backend.findMatches(...start(backend, limits, effort), 60_000);
  const [count] = batch.sizes;
  return [[...batch.sizes], ...[batch.tokensAt, batch.offsetCodesAt].map((at) => bytes.slice(at, at + count))];
}

test.each([
  ["fast", STRATEGY_FAST, [4]],
  ["fast, with two tables", STRATEGY_FAST, [4, 8]],
  ["lazy", STRATEGY_LAZY, [4, 8, 24]],
  ["optimal", STRATEGY_OPTIMAL, [3, 6]],
])("the %s search keeps to the window and the longest match that it is given", (_name, strategy, hashBytes) => {
  const effort = { strategy, hashBits: 13, hashBytes, lazySteps: 1, niceBytes: 32 };
  for (const limits of [
    { windowBytes: 1 << 15, maxMatchBytes: 258 },
    { windowBytes: 1 << 10, maxMatchBytes: 40 },
  ]) {
    const matches = matchesOf(limits, effort);
    expect(batchOf(BACKENDS[1], limits, effort)).toEqual(batchOf(BACKENDS[0], limits, effort));
    expect(Math.max(...matches.map(({ length }) => length))).toBe(limits.maxMatchBytes);
    const farthest = Math.max(...matches.map(({ distance }) => distance));
    expect(farthest).toBeLessThan(limits.windowBytes);
    expect(farthest).toBeGreaterThan(limits.windowBytes / 2);
    const isRepeat = ({ start, length, distance }) =>
      input.subarray(start, start + length).every((byte, index) => byte === input[start - distance + index]);
    expect(matches.filter((match) => !isRepeat(match))).toEqual([]);
  }
});
