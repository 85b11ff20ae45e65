import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { JEST } from "../support/pinned-packages.js";
import { app, projectWith, run, tarballs } from "../support/sandbox.js";

test("strings and the pool work under jest with jsdom, which lacks TextEncoder and MessageChannel", async () => {
  const project = await projectWith("--prefer-offline", ...JEST, tarballs.core, tarballs.cli, tarballs.pako);
  cpSync(join(app, "jest"), project, { recursive: true });
  const jest = [join(project, "node_modules/.bin/jest"), "--env=jsdom", "--json", "--cacheDirectory=.cache"];
  expect(JSON.parse(await run(project, jest))).toMatchObject({ numPassedTests: 13, numTotalTests: 13 });
});
