import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { text } from "../app/checks/samples.js";
import { attempt, bareClone, newFolder, run } from "../support/sandbox.js";

const PNPM = ["npx", "--yes", "pnpm@10"];
const HUFFPACK = [...PNPM, "huffpack"];

test("the tests see no pnpm but the one that npx fetches", async () => {
  const folder = newFolder();
  expect((await attempt(folder, ["sh", "-c", "command -v pnpm"])).stdout).toHaveLength(0);
  expect(String(await run(folder, ["npx", "--yes", "--package=pnpm@10", "--call", "command -v pnpm"]))).toContain(
    "_npx",
  );
});

test("installing builds nothing", async () => {
  const clone = await bareClone();
  await run(clone, [...PNPM, "install"]);
  expect(existsSync(join(clone, "packages/core/dist"))).toBe(false);
});

describe("npx --yes pnpm@10 huffpack", () => {
  let clone;
  let firstOutput;
  beforeAll(async () => {
    clone = await bareClone();
    firstOutput = await run(join(clone, "docs"), [...HUFFPACK, "-c"], { input: text });
  });

  test("prints nothing but the data, even while it installs and builds", async () => {
    const restored = await run(clone, [...HUFFPACK, "-d"], { input: firstOutput });
    expect(restored.equals(text)).toBe(true);
  });

  test.for(["docs", "packages/core/src"])("takes paths relative to %s", async (subfolder) => {
    const folder = join(clone, subfolder);
    writeFileSync(join(folder, "a $log"), text);
    await run(folder, [...HUFFPACK, "--rm", "a $log", "-o", "../log.hfp"]);
    expect(readFileSync(join(folder, "../log.hfp")).equals(firstOutput)).toBe(true);
  });

  test.for([
    ["missing-file", 1],
    ["--no-such-flag", 2],
  ])("passes on the message and status for %s", async ([word, expectedStatus]) => {
    const { status, stdout, stderr } = await attempt(clone, [...HUFFPACK, word]);
    expect({ status, stdout: String(stdout) }).toEqual({ status: expectedStatus, stdout: "" });
    expect(stderr).toContain(word);
  });

  async function packagesToBuild() {
    const { tasks } = JSON.parse(await run(clone, [...PNPM, "--silent", "build", "--filter=huffpack", "--dry=json"]));
    return tasks.filter(({ cache }) => cache.status === "MISS").map((task) => task.package);
  }

  test("builds nothing again while nothing changes", async () => {
    // @huffpack/draw has no build of its own to cache.
    expect((await packagesToBuild()).filter((name) => name !== "@huffpack/draw")).toEqual([]);
  });

  test.for([
    ["packages/core/src/index.ts", ["@huffpack/core", "@huffpack/wasm", "huffpack"]],
    ["packages/wasm/assembly/huffman/pack.ts", ["@huffpack/wasm", "huffpack"]],
    ["packages/draw/src/svg.ts", ["huffpack"]],
    ["scripts/build-library.js", ["@huffpack/core", "@huffpack/wasm", "huffpack"]],
  ])("takes no stale build from the cache after %s changes", async ([path, dependents]) => {
    const missed = await whileAppended(join(clone, path), "// changed\n", packagesToBuild);
    expect(missed).toEqual(expect.arrayContaining(dependents));
  });

  test("shows why a build failed", async () => {
    await whileAppended(join(clone, "packages/cli/src/main.ts"), "not TypeScript\n", async () => {
      const { status, stdout, stderr } = await attempt(clone, [...HUFFPACK, "--version"]);
      expect({ status, stdout: String(stdout) }).toEqual({ status: 1, stdout: "" });
      expect(stderr).toContain("main.ts");
    });
  });
});

async function whileAppended(file, addition, action) {
  const original = readFileSync(file, "utf8");
  writeFileSync(file, original + addition);
  return action().finally(() => writeFileSync(file, original));
}
