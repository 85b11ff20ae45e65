import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { expectedReport } from "../support/expected-report.js";
import { METRO } from "../support/pinned-packages.js";
import { app, entries, projectWith, run, runtime, tarballs } from "../support/sandbox.js";

let project;
beforeAll(async () => {
  project = await projectWith("--prefer-offline", ...METRO, ...Object.values(tarballs));
  for (const folder of ["checks", "metro"]) cpSync(join(app, folder), join(project, folder), { recursive: true });
  const requires = entries.map((specifier) => `"${specifier}": require("${specifier}")`);
  writeFileSync(join(project, "metro/entries.js"), `export default { ${requires} };`);
  const options = ["--config", "./metro/metro.config.cjs", "--platform", "android", "--minify", "--out", "bundle.js"];
  await run(project, [join(project, "node_modules/.bin/metro"), "build", "metro/main.js", ...options]);
});

const reportOn = async (subject) => JSON.parse(await run(project, [runtime("node-24/bin/node"), "bundle.js", subject]));

test("with package exports off, every entry resolves and runs", async () => {
  const expected = {};
  for (const specifier of entries) {
    expected[specifier] = JSON.parse(await run(app, ["node", "modules/print-exports.js", specifier])).required;
  }
  expect(await reportOn("entries")).toEqual(expected);
});

test("after React Native's Babel preset, the library gives Node's bytes and errors", async () => {
  expect(await reportOn("library")).toEqual(expectedReport());
});
