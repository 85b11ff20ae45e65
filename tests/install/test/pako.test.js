import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../examples/web/scripts/chromium.js";
import { linesUnder } from "../support/install-page.js";
import { MANAGERS, projectUnder } from "../support/package-managers.js";
import { PAKO_DEPENDENTS } from "../support/pinned-packages.js";
import { app, newFolder, run, tool } from "../support/sandbox.js";
import { serveFolder } from "../support/static-server.js";

const SECTIONS = { npm: "npm and bun", bun: "npm and bun", pnpm: "pnpm", yarn: "yarn" };

describe.for(Object.keys(MANAGERS))("with the docs' settings, under %s", (manager) => {
  const [command] = MANAGERS[manager];
  const lines = linesUnder(SECTIONS[command]);
  // yarn's settings name each dependent.
  const dependents = Object.keys(PAKO_DEPENDENTS).filter((name) => command !== "yarn" || lines.join().includes(name));
  let project;

  // The project has the real pako first, with a lock file, as a user's does.
  beforeAll(async () => {
    project = await projectUnder(manager, { dependencies: PAKO_DEPENDENTS });
    cpSync(new URL("../dependents", import.meta.url), project.folder, { recursive: true });
    await project.shell(`${command} install`);
    if (command === "pnpm") writeFileSync(join(project.folder, "pnpm-workspace.yaml"), lines.join("\n"));
    else await project.shell(lines.join(" && "));
    await project.shell(`${command} install`);
  });

  const outcomeOf = async (dependent) => JSON.parse(await project.shell(`${project.node} work.js ${dependent}`));

  test.for(dependents)("%s works unchanged", async (dependent) => {
    const name = dependent === "geotiff" ? "@huffpack/pako" : "@huffpack/pako1";
    expect(await outcomeOf(dependent)).toEqual({ name, ranOnWasm: true });
  });

  if (manager === "npm 11")
    test("pdf-lib works from a bundle in Chromium", async () => {
      const folder = newFolder();
      await run(project.folder, [
        tool("esbuild"),
        "page.js",
        "--bundle",
        "--minify",
        "--format=esm",
        `--outdir=${folder}`,
      ]);
      cpSync(join(project.folder, "index.html"), join(folder, "index.html"));
      const browser = await launchChromium();
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      await page.goto(await serveFolder(folder));
      const stored = Buffer.from(await page.evaluate("attach(5000)"));
      const content = inflateSync(stored);
      expect(String(content).split("\n")).toHaveLength(5001);
      // These are huffpack's bytes, and not pako's.
      const input = `process.stdout.write(require("huffpack/gzip").deflate(${JSON.stringify(String(content))}))`;
      expect(stored.equals(await run(app, ["node", "--input-type=commonjs"], { input }))).toBe(true);
    });

  test("the project's own code gets a stand-in by its own name", async () => {
    const line = linesUnder("From a tarball").find((line) => line.startsWith(`${command} `));
    await project.shell(line.replace("huffpack.tgz", "huffpack-pako.tgz").replace("huffpack@", "@huffpack/pako@"));
    const code = 'import pako from "@huffpack/pako"; console.log(pako.inflate(pako.gzip("é"), { toText: true }))';
    writeFileSync(join(project.folder, "own.js"), code);
    expect(await project.shell(`${project.node} own.js`)).toBe("é\n");
    expect((await outcomeOf("jszip")).name).toBe("@huffpack/pako1");
    expect((await outcomeOf("geotiff")).name).toBe("@huffpack/pako");
  });
});
