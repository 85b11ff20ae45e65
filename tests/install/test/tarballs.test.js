import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  app,
  bareClone,
  newFolder,
  projectWith,
  readJson,
  repository,
  run,
  tarballs,
  tool,
} from "../support/sandbox.js";

test.for(["core", "wasm", "cli"])("publint has no warning about %s", async (name) => {
  await run(app, [tool("publint"), "run", "--strict", tarballs[name]]);
});

test.for(["core", "wasm"])("arethetypeswrong finds no problem in %s", async (name) => {
  await run(app, [tool("attw"), "--no-definitely-typed", tarballs[name]]);
});

test("changeset version and pnpm -r pack give three packages of one new version", async () => {
  const clone = await bareClone();
  const oldVersion = readJson(clone, "packages/core/package.json").version;
  writeFileSync(join(clone, ".changeset/test.md"), '---\n"@huffpack/core": patch\n---\n\nChange something.\n');
  await run(clone, ["npx", "--yes", "pnpm@10", "changeset", "version"]);
  const packed = newFolder();
  await run(clone, ["npx", "--yes", "pnpm@10", "-r", "pack", "--pack-destination", packed]);

  const { version } = readJson(clone, "packages/core/package.json");
  expect(version).not.toBe(oldVersion);
  const files = ["huffpack-core", "huffpack-wasm", "huffpack"].map((stem) => join(packed, `${stem}-${version}.tgz`));
  expect(readdirSync(packed)).toHaveLength(files.length);
  const modules = join(await projectWith("--offline", ...files), "node_modules");
  for (const name of ["@huffpack/core", "@huffpack/wasm", "huffpack"]) {
    const { exports = {} } = readJson(modules, name, "package.json");
    const entryFolders = Object.keys(exports).flatMap((subpath) => /^\.\/([\w-]+)$/.exec(subpath)?.[1] ?? []);
    const expected = ["LICENSE", "README.md", "dist", "package.json", ...entryFolders];
    expect(readdirSync(join(modules, name)).sort()).toEqual(expected.sort());
    expect(readFileSync(join(modules, name, "LICENSE"))).toEqual(readFileSync(join(repository, "LICENSE")));
    expect(readJson(modules, name, "package.json").private).toBeUndefined();
  }
  // Exactly this version, because wasm uses core's /internal entry.
  expect(readJson(modules, "@huffpack/wasm/package.json").dependencies).toEqual({ "@huffpack/core": version });
  expect(String(await run(modules, [join(modules, ".bin/huffpack"), "--version"]))).toBe(`${version}\n`);
});
