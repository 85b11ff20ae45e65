import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../examples/web/scripts/chromium.js";
import { BUNDLERS, serveWithVite } from "../support/bundlers.js";
import { OTHER_BROWSERS, reportFrom } from "../support/other-browsers.js";
import { app, attempt, newFolder, run, runtime, tool } from "../support/sandbox.js";
import { serveFolder } from "../support/static-server.js";
import { NEWEST_DATE, serveWorker } from "../support/workerd.js";

const source = join(app, "pool");

const POLICIES = [
  ["workers", "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:"],
  ["workers", "script-src 'self'; worker-src 'self' blob:"],
  ["calling thread", "script-src 'self' 'wasm-unsafe-eval'"],
];

/** The script leaves a pool open, so this also shows that an idle one lets the process end. */
async function expectScriptToUse(where, words, variables = {}) {
  const env = { DENO_DIR: newFolder(), BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0", NO_COLOR: "1", ...variables };
  const { status, stdout, stderr } = await attempt(app, words, { env });
  expect({ status, stdout: String(stdout), stderr }).toEqual({ status: 0, stdout: `${where}\n`, stderr: "" });
}

describe.for([
  ...[20, 22, 24, 26].map((version) => [`Node ${version}`, [runtime(`node-${version}/bin/node`)]]),
  ["Bun", [runtime(".bin/bun"), "--no-install"]],
  ["Deno", [runtime(".bin/deno"), "run", "--cached-only", "--allow-read=."]],
])("%s", ([, command]) => {
  test.for(["pool/print.js", "pool/print.cjs"])("runs %s on workers", async (script) => {
    await expectScriptToUse("workers", [...command, script]);
  });
});

test("a minified bundle for Node runs on workers", async () => {
  const script = join(newFolder(), "bundle.cjs");
  await run(app, [tool("esbuild"), "pool/print.js", "--bundle", "--minify", "--platform=node", `--outfile=${script}`]);
  await expectScriptToUse("workers", ["node", script]);
});

test("Node 22.2, which gives a module no way to reach its workers without an import, uses the calling thread", async () => {
  await expectScriptToUse("calling thread", [runtime("node-22.2/bin/node"), "pool/print.js"]);
});

test("what Node 24 posts from a watched worker is not taken for a result", async () => {
  await expectScriptToUse("workers", [runtime("node-24/bin/node"), "pool/print.js"], {
    WATCH_REPORT_DEPENDENCIES: "1",
  });
});

test("Node's permission model leaves the work to the calling thread", async () => {
  const node = [runtime("node-24/bin/node"), "--permission", `--allow-fs-read=${app}`];
  await expectScriptToUse("calling thread", [...node, "pool/print.js"]);
});

test.for([
  [NEWEST_DATE, []],
  ["2024-09-23", ["nodejs_compat"]],
  ["2024-09-23", []],
])("workerd at %s with %j shares a pool among requests at once", async ([date, flags]) => {
  const folder = newFolder();
  const options = [
    "--bundle",
    "--minify",
    "--format=esm",
    "--loader:.wasm=copy",
    "--conditions=workerd,worker,browser",
  ];
  await run(app, [tool("esbuild"), "pool/workerd.js", ...options, `--outfile=${folder}/worker.js`]);
  const url = await serveWorker(folder, { date, flags });
  const reports = await Promise.all([1, 2, 3].map(async () => (await fetch(url)).json()));
  expect(reports).toEqual(Array(3).fill("calling thread"));
});

describe("browsers", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function expectPageToUse(where, url, setUp = "") {
    const page = await browser.newPage();
    await page.addInitScript(setUp);
    onTestFinished(() => page.close());
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    await page.goto(url);
    expect(await page.evaluate("runChecks()")).toEqual({ page: where, worker: where });
    expect(errors).toEqual([]);
  }

  describe.for(Object.keys(BUNDLERS))("%s", (bundler) => {
    const folder = newFolder();
    beforeAll(() => BUNDLERS[bundler](source, folder));

    test("pulls in no Node built-in", () => {
      const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
      expect(scripts).not.toEqual([]);
      for (const script of scripts) {
        expect(readFileSync(join(folder, script), "utf8").match(/["'`]node:\w+|browser-external/g), script).toBeNull();
      }
    });

    if (bundler === "esbuild") {
      describe.for(OTHER_BROWSERS)("%s", (name) => {
        test.for(POLICIES)("uses the %s under the policy %s", async ([where, policy]) => {
          const report = await reportFrom(name, folder, { "content-security-policy": policy });
          expect(report).toEqual({ page: where, worker: where });
        });
      });

      // The page's own worker needs a policy too. That one passes only the page's script.
      const allowOwnWorker = `trustedTypes.createPolicy("default", {
        createScriptURL: (url) => (url.startsWith("http") ? url : null),
      });`;
      test.for([
        ["workers", "default huffpack"],
        ["calling thread", "default"],
      ])("Chromium uses the %s where the Trusted Types policies are %s", async ([where, names]) => {
        const policy = `require-trusted-types-for 'script'; trusted-types ${names}`;
        await expectPageToUse(where, await serveFolder(folder, { "content-security-policy": policy }), allowOwnWorker);
      });

      test("a page whose Node workers cannot start, as in Electron, uses web workers", async () => {
        const electron = `globalThis.process = { getBuiltinModule: () => ({ MessageChannel, Worker: function () {
          throw new Error("The V8 platform used by this instance of Node does not support creating Workers");
        } }) };`;
        await expectPageToUse("workers", await serveFolder(folder), electron);
      });
    }

    test.for(POLICIES)("Chromium uses the %s under the policy %s", async ([where, policy]) => {
      await expectPageToUse(where, await serveFolder(folder, { "content-security-policy": policy }));
    });
  });

  test("vite's dev server runs it on workers", async () => {
    await expectPageToUse("workers", await serveWithVite(source));
  });
});
