import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundleEntries } from "./build-library.js";

/** Makes a library of these source files the current folder, until the test ends. */
function enterLibrary(sources, entries = ["other"]) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "huffpack-bundle-"))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  const subpaths = [".", ...entries.map((name) => `./${name}`)];
  writeFileSync("package.json", JSON.stringify({ exports: Object.fromEntries(subpaths.map((path) => [path, ""])) }));
  mkdirSync("src/gzip", { recursive: true });
  for (const [name, lines] of Object.entries(sources)) writeFileSync(`src/${name}.ts`, lines.join("\n"));
}

test.for(["esm", "cjs"])("the %s build inlines a constant at the end of a long chain of arithmetic", async (format) => {
  const regions = Array.from({ length: 100 }, (_, n) => `export const REGION_${n + 1} = REGION_${n} + 4 * SIZE;`);
  const reader = [
    'import { REGION_100 } from "./regions.js";',
    "export const read = (words) => words[REGION_100 >> 2];",
  ];
  enterLibrary({
    limits: ["export const BITS = 8;", "export const SIZE = (1 << BITS) + 1;"],
    regions: ['import { SIZE } from "./limits.js";', "export const REGION_0 = 0;", ...regions],
    index: reader,
    other: reader,
  });
  await bundleEntries({ format, dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8")).toContain(`[${100 * 257}]`);
});

test("a constant that depends on the machine is left to run time", async () => {
  const probe = "new Uint8Array(Uint16Array.of(1).buffer)[0]";
  enterLibrary({
    host: [`export const LOW_BYTE = ${probe};`, "export const SHIFT = 8 * LOW_BYTE;"],
    index: ['export { SHIFT } from "./host.js";'],
    other: [],
  });
  await bundleEntries({ format: "esm", dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8")).toContain(probe);
});

test("a source map holds the source as it was written", async () => {
  const index = [
    "// 2¹⁰ × 4 → 🙂",
    "export const SIZE: number = 4 * 1024;",
    "export const grow = (n: number) => n + SIZE;",
  ];
  enterLibrary({ index, other: [] });
  await bundleEntries({ format: "esm", dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8")).toContain("=4096;");
  const { sources, sourcesContent } = JSON.parse(readFileSync("dist/index.js.map", "utf8"));
  expect({ sources, sourcesContent }).toEqual({ sources: ["../src/index.ts"], sourcesContent: [index.join("\n")] });
});

test("an import that asks for its own copy gets one of that file and of what it imports", async () => {
  enterLibrary({
    inner: ['export const inner = () => "the inner kernel";'],
    outer: ['import { inner } from "./inner.js";', "export const outer = () => [inner];"],
    user: ['import { outer } from "./outer.js"; // own copy', "export const copied = outer;"],
    index: ['export { outer } from "./outer.js";', 'export { copied } from "./user.js";'],
    other: [],
  });
  await bundleEntries({ format: "esm", dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8").match(/the inner kernel/g)).toHaveLength(2);
});

test("the build drops comments, and keeps the names of functions and the marks that let bundlers drop code", async () => {
  const index = [
    "/** Some docs. */",
    "function makeTable() { return new Map(); }",
    "export const table = /* @__PURE__ */ makeTable();",
  ];
  enterLibrary({ index, other: [] });
  await bundleEntries({ format: "esm", dir: "dist" });
  const code = readFileSync("dist/index.js", "utf8");
  expect(code).not.toContain("Some docs");
  expect(code).toMatch(/@__PURE__ \*\/ ?makeTable\(/);
});

test("the gzip entry loads two other files, however its code is shared, and the main entry only one of them", async () => {
  const part = (name) => [`export const ${name} = () => "the ${name} part";`];
  const entry = (...names) => names.map((name) => `export { ${name} } from "./${name}.js";`);
  enterLibrary(
    {
      ...Object.fromEntries(["all", "most", "own", "inner"].map((name) => [name, part(name)])),
      index: entry("all", "most"),
      other: entry("all"),
      gzip: entry("all", "most", "own", "inner"),
      "gzip/internal": ['export { inner } from "../inner.js";'],
    },
    ["other", "gzip", "gzip/internal"],
  );
  await bundleEntries({ format: "esm", dir: "dist" });
  const shared = readdirSync("dist").filter((name) => /^shared-.*\.js$/.test(name));
  const partsIn = (file) =>
    readFileSync(`dist/${file}`, "utf8")
      .match(/(?<=the )\w+(?= part)/g)
      .sort();
  expect(shared.map(partsIn)).toEqual([["all", "most"]]);
  expect(partsIn("gzip/internal.js")).toEqual(["inner", "own"]);
  expect(readFileSync("dist/index.js", "utf8")).not.toContain("gzip");
});
