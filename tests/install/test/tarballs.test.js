import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIBRARIES } from "../support/pinned-packages.js";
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

test.for([...LIBRARIES, "cli"])("publint has no warning about %s", async (name) => {
  await run(app, [tool("publint"), "run", "--strict", tarballs[name]]);
});

test.for([...LIBRARIES, "cli"])("arethetypeswrong finds no problem in %s", async (name) => {
  // Like pako 3's own, `/browser` needs "exports". The tool takes a default export that repeats the named ones for
  // `module.exports`, which it is not.
  const check = (...flags) => run(app, [tool("attw"), tarballs[name], "--no-definitely-typed", ...flags]);
  const allowance = "--ignore-rules=missing-export-equals";
  if (name.startsWith("pako")) return check("--profile=node16", allowance);
  if (name === "cli") return check();
  const standIns = ["./gzip/node", "./zstd/node"];
  await check("--exclude-entrypoints", ...standIns);
  await check(allowance, "--entrypoints", ...standIns);
});

test("changeset version and pnpm -r pack give every package a new version", async () => {
  const clone = await bareClone();
  const versions = () =>
    Object.fromEntries(
      [...LIBRARIES, "cli"].map((name) => [name, readJson(clone, "packages", name, "package.json").version]),
    );
  const before = versions();
  writeFileSync(
    join(clone, ".changeset/test.md"),
    '---\n"@huffpack/core": patch\n"@huffpack/pako": patch\n"@huffpack/pako1": patch\n---\n\nChange something.\n',
  );
  await run(clone, ["npx", "--yes", "pnpm@10", "changeset", "version"]);
  const packed = newFolder();
  await run(clone, ["npx", "--yes", "pnpm@10", "-r", "pack", "--pack-destination", packed]);

  const after = versions();
  const version = after.core;
  expect(Object.keys(after).filter((name) => after[name] === before[name])).toEqual([]);
  // The stand-ins keep to numbers that no pako has.
  expect(after).toMatchObject({
    wasm: version,
    cli: version,
    pako: expect.stringMatching(/^23\./),
    pako1: expect.stringMatching(/^1\.[1-9]/),
  });
  const files = Object.keys(after).map((name) =>
    join(packed, `huffpack${name === "cli" ? "" : `-${name}`}-${after[name]}.tgz`),
  );
  expect(readdirSync(packed)).toHaveLength(files.length);
  const modules = join(await projectWith("--offline", ...files), "node_modules");
  for (const name of [...LIBRARIES.map((library) => `@huffpack/${library}`), "huffpack"]) {
    const { exports } = readJson(modules, name === "huffpack" ? "@huffpack/wasm" : name, "package.json");
    const entryFolders = Object.keys(exports).flatMap((subpath) => /^\.\/([\w-]+)$/.exec(subpath)?.[1] ?? []);
    const folders = { "@huffpack/pako": ["lib"], "@huffpack/pako1": ["lib"] }[name] ?? entryFolders;
    const expected = ["LICENSE", "README.md", "dist", "package.json", ...folders];
    expect(readdirSync(join(modules, name)).sort()).toEqual(expected.sort());
    expect(readFileSync(join(modules, name, "LICENSE"))).toEqual(readFileSync(join(repository, "LICENSE")));
    const { private: isPrivate, dependencies } = readJson(modules, name, "package.json");
    expect([isPrivate, dependencies]).toEqual([undefined, undefined]);
  }
  expect(String(await run(modules, [join(modules, ".bin/huffpack"), "--version"]))).toBe(`${version}\n`);
});
