import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../examples/web/scripts/chromium.js";
import { BUNDLERS, serveWithVite } from "../support/bundlers.js";
import { expectedReport } from "../support/expected-report.js";
import { OTHER_BROWSERS, reportFrom } from "../support/other-browsers.js";
import { app, newFolder } from "../support/sandbox.js";
import { serveFolder } from "../support/static-server.js";

const pageFolder = join(app, "page");

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

async function expectChecksToPass(url, backend) {
  const page = await open(url);
  const report = expectedReport({ backend });
  expect(await page.evaluate("runChecks()")).toEqual({ page: report, worker: report });
}

const POLICIES = [
  ["wasm", "script-src 'self' 'wasm-unsafe-eval'"],
  ["js", "script-src 'self'"],
];

describe.for(Object.keys(BUNDLERS))("%s", (bundler) => {
  const folder = newFolder();
  beforeAll(() => BUNDLERS[bundler](pageFolder, folder));

  test("pulls in no Node built-in", () => {
    const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
    expect(scripts).not.toEqual([]);
    for (const script of scripts) {
      const code = readFileSync(join(folder, script), "utf8");
      expect(code.match(/["'`]node:\w+|browser-external|\b(Buffer|process)\.\w+/g), script).toBeNull();
    }
  });

  test.for(POLICIES)("runs on %s in a page and a worker under the policy %s", async ([backend, policy]) => {
    await expectChecksToPass(await serveFolder(folder, { "content-security-policy": policy }), backend);
  });

  describe.for(OTHER_BROWSERS)("in %s", (name) => {
    test.for(POLICIES)("runs on %s too, under the policy %s", async ([backend, policy]) => {
      const report = expectedReport({ backend });
      const headers = { "content-security-policy": policy };
      expect(await reportFrom(name, folder, headers)).toEqual({ page: report, worker: report });
    });
  });

  test("decompressText takes a shared or a resizable `into`", async () => {
    const isolation = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
    const page = await open(await serveFolder(folder, isolation));
    expect(await page.evaluate('restoreTextInto("café")')).toEqual({ shared: "café", resizable: "café" });
  });
});

test("vite's dev server runs it on wasm in a page and a worker", async () => {
  await expectChecksToPass(await serveWithVite(pageFolder), "wasm");
});
