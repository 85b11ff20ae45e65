import { zip } from "@huffpack/wasm/zip";
import { describe, expect, test } from "vitest";
import { FAILING, hooking, LONG_AGO, OLD_TREE, play, TREE, testFaults } from "./faults.js";

const ARCHIVE = { name: "x.zip", data: zip(TREE, { level: 1, mtime: LONG_AGO + 60 }) };
const OLD_ARCHIVE = { name: "top.zip", data: "old", mode: 0o600 };

const ZIP = "--format zip -1n top -T1";
const SCENARIOS = [
  { words: ZIP, given: TREE },
  { words: `${ZIP} --rm`, given: TREE },
  { words: "--format zip -1n top -T2 -f", given: [...TREE, OLD_ARCHIVE] },
  { words: `${ZIP} -f --rm`, given: [...TREE, OLD_ARCHIVE] },
  { words: "-d x.zip -T1 -o new/out", given: [ARCHIVE] },
  { words: "-d x.zip -T2", given: [ARCHIVE], writesInWorker: true },
  { words: "-d x.zip -T2 -f", given: [ARCHIVE, ...OLD_TREE], writesInWorker: true },
  { words: "-d x.zip --rm", given: [ARCHIVE] },
  { words: "-d x.zip --rm -f", given: [ARCHIVE, ...OLD_TREE] },
  { words: "-d -T1 -o out", given: [ARCHIVE], input: "x.zip" },
  { call: 'zipFolder("top", "top.zip", { signal, level: 1, times: false })', given: [...TREE, OLD_ARCHIVE] },
  { call: 'extractZip("x.zip", "new/out", { signal })', given: [ARCHIVE] },
  { call: 'extractZip("x.zip", ".", { signal, overwrite: true })', given: [ARCHIVE, ...OLD_TREE] },
];

for (const scenario of SCENARIOS) describe(scenario.words ?? scenario.call, () => testFaults(scenario));

describe("replacing files where there are no hard links", () => {
  const scenario = { words: "-d x.zip -T1 -f", given: [ARCHIVE, ...OLD_TREE] };
  const failingAt = (pattern) => hooking(`name === "linkSync" || ${pattern}.test(call)`, FAILING);

  test.for([1, 2, 3, 4, 5])("is taken back if rename %i fails", async (count) => {
    const { status, stderr, before, after } = await play(scenario, failingAt(new RegExp(`renameSync ${count}$`)));
    expect([status, after]).toEqual([1, before]);
    expect(stderr).toMatch(/^huffpack: top\/(a|large|link): i\/o error\n$/);
  });

  test("says where an old file is if it cannot be put back", async () => {
    const { status, stderr, before, after } = await play(scenario, failingAt(/renameSync [2-9]$/));
    const [, kept] = /(top\/\.huffpack-\S+): is the old \S+top\/a, and cannot be put back/.exec(stderr);
    expect([status, after[kept]]).toEqual([1, before["top/a"]]);
  });
});

test("a link that cannot be followed is not taken to stay inside", async () => {
  const door = { name: "top/sub/b", kind: "link", data: "../../../outside" };
  const scenario = { words: "-d x.zip -T1 --only link", given: [ARCHIVE, door] };
  const hooks = hooking('name === "lstatSync" && args[0].endsWith("sub/b")', FAILING);
  const { status, stderr, before, after } = await play(scenario, hooks);
  expect([status, stderr, after]).toEqual([1, "huffpack: top/sub/b: i/o error\n", before]);
});

test("a target that cannot be made leaves none of its outer folders", async () => {
  const { stderr, before, after } = await play({ words: `-d x.zip -o new/${"x".repeat(300)}`, given: [ARCHIVE] }, {});
  expect([stderr, after]).toEqual([expect.stringContaining("name too long"), before]);
});
