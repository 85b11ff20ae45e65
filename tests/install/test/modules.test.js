import { expect, test } from "vitest";
import { app, entries, run } from "../support/sandbox.js";

test.for(entries)("import and require of %s give the same exports", async (specifier) => {
  const { imported, required } = JSON.parse(await run(app, ["node", "modules/print-exports.js", specifier]));
  expect(imported).not.toEqual([]);
  expect(required).toEqual(imported);
});

test("errors, backends and message tables of one build serve every other", async () => {
  await run(app, ["node", "modules/mix-builds.js"]);
});

test("loading every entry changes no global, compiles nothing and makes no workspace", async () => {
  const effects = JSON.parse(await run(app, ["node", "modules/print-side-effects.js", ...entries]));
  expect(effects.changedGlobals).toEqual([]);
  expect(effects.wasmCallsOnLoad).toEqual([]);
  expect(effects.wasmCallsOnUse).toEqual(["validate", "Module", "Instance"]);
  expect(effects.allocatedBytes).toBeLessThan(2 ** 20);
});

test.for([
  ["module", 'import { decompress } from "huffpack";'],
  ["commonjs", 'const { decompress } = require("huffpack");'],
])("source maps lead a stack trace to the TypeScript, as a %s", async ([type, load]) => {
  const input = `${load} try { decompress(new Uint8Array(9).fill(1)); } catch ({ stack }) { console.log(stack); }`;
  const stack = String(await run(app, ["node", "--enable-source-maps", `--input-type=${type}`], { input }));
  expect(stack).toMatch(/core\/src\/hfp\/api\/decompress\.ts:\d+/);
});
