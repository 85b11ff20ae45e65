// Node's web streams and workers differ from version to version, so their tests run again on the later ones.
import { expect, test } from "vitest";
import { bareClone, run, runtime } from "../support/sandbox.js";

test("the tests of the streams and the pool pass on Node 22, 24 and 26", { timeout: 1_200_000 }, async () => {
  const clone = await bareClone();
  await run(clone, ["npx", "--yes", "pnpm@10", "build", "--filter", "@huffpack/wasm"]);
  for (const version of [22, 24, 26]) {
    const vitest = [runtime(`node-${version}/bin/node`), `${clone}/node_modules/vitest/vitest.mjs`, "run"];
    const report = await run(`${clone}/tests/codec`, [...vitest, "--reporter=json", "stream", "pool", "hosts"]);
    const { numFailedTests, numPassedTests } = JSON.parse(report);
    expect([version, numFailedTests]).toEqual([version, 0]);
    expect(numPassedTests).toBeGreaterThan(300);
  }
});
