import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../examples/web/scripts/chromium.js";
import { PAKO_DEPENDENTS } from "../support/pinned-packages.js";
import { serveRegistry } from "../support/registry.js";
import { app, newFolder, repository, run, tool } from "../support/sandbox.js";
import { serveFolder } from "../support/static-server.js";

const settingsIn = (page) => JSON.parse(/```json\n(.*?)```/s.exec(readFileSync(join(repository, page), "utf8"))[1]);
const settings = settingsIn("packages/pako/README.md");

const MANAGERS = {
  npm: [["npm", "install", "--prefer-offline"], settings],
  pnpm: [["npx", "--yes", "pnpm@10", "install", "--prefer-offline"], { pnpm: settings }],
};

let registry;
beforeAll(async () => {
  registry = await serveRegistry();
});
afterAll(() => registry?.close());

test("every README gives the same overrides", () => {
  expect(settings).toMatchObject(settingsIn("packages/pako1/README.md"));
  expect(settings).toEqual(settingsIn("README.md"));
});

describe.for(Object.keys(MANAGERS))("with the README's overrides, under %s", (manager) => {
  const [install, fields] = MANAGERS[manager];
  const project = newFolder();

  async function installWith(manifest) {
    writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module", ...manifest }));
    await run(project, install);
  }

  // The project has the real pako first, with a lock file, as a user's does.
  beforeAll(async () => {
    cpSync(new URL("../dependents", import.meta.url), project, { recursive: true });
    writeFileSync(join(project, ".npmrc"), `@huffpack:registry=${registry.url}\nfrozen-lockfile=false\n`);
    await installWith({ dependencies: PAKO_DEPENDENTS });
    await installWith({ dependencies: PAKO_DEPENDENTS, ...fields });
  });

  test.for(Object.keys(PAKO_DEPENDENTS))("%s works unchanged", async (dependent) => {
    const name = dependent === "geotiff" ? "@huffpack/pako" : "@huffpack/pako1";
    expect(JSON.parse(await run(project, ["node", "work.js", dependent]))).toEqual({ name, ranOnWasm: true });
  });

  test("pdf-lib works from a bundle in Chromium", async () => {
    const folder = newFolder();
    await run(project, [tool("esbuild"), "page.js", "--bundle", "--minify", "--format=esm", `--outdir=${folder}`]);
    cpSync(join(project, "index.html"), join(folder, "index.html"));
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(await serveFolder(folder));
    const stored = Buffer.from(await page.evaluate("attach(5000)"));
    const content = inflateSync(stored);
    expect(String(content).split("\n")).toHaveLength(5001);
    // These are huffpack's bytes, and not pako's.
    const input = `process.stdout.write(require("@huffpack/wasm/gzip").deflate(${JSON.stringify(String(content))}))`;
    expect(stored.equals(await run(app, ["node", "--input-type=commonjs"], { input }))).toBe(true);
  });

  test("a project that depends on pako itself names the stand-in there too", async () => {
    await installWith({ dependencies: { ...PAKO_DEPENDENTS, pako: settings.overrides["pako@>=2"] }, ...fields });
    const input =
      'import pako from "pako"; console.log(pako.inflate(pako.gzip("é"), { toText: true }), pako.Z_DEFLATED)';
    expect(String(await run(project, ["node", "--input-type=module"], { input }))).toBe("é 8\n");
    expect(JSON.parse(await run(project, ["node", "work.js", "jszip"])).name).toBe("@huffpack/pako1");
  });
});
