import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundleEntries } from "./build-library.js";

const input = { index: "src/index.ts", other: "src/other.ts" };

/** Makes a library of these source files the current folder, until the test ends. */
function enterLibrary(sources) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "huffpack-bundle-"))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  writeFileSync("package.json", "{}");
  mkdirSync("src");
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
  await bundleEntries({ input, format, dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8")).toContain(`[${100 * 257}]`);
});

test("a constant that depends on the machine is left to run time", async () => {
  const probe = "new Uint8Array(Uint16Array.of(1).buffer)[0]";
  enterLibrary({
    host: [`export const LOW_BYTE = ${probe};`, "export const SHIFT = 8 * LOW_BYTE;"],
    index: ['export { SHIFT } from "./host.js";'],
    other: [],
  });
  await bundleEntries({ input, format: "esm", dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8")).toContain(probe);
});

test("a source map holds the source as it was written", async () => {
  const index = [
    "// 2¹⁰ × 4 → 🙂",
    "export const SIZE: number = 4 * 1024;",
    "export const grow = (n: number) => n + SIZE;",
  ];
  enterLibrary({ index, other: [] });
  await bundleEntries({ input, format: "esm", dir: "dist" });
  expect(readFileSync("dist/index.js", "utf8")).toContain("=4096;");
  const { sources, sourcesContent } = JSON.parse(readFileSync("dist/index.js.map", "utf8"));
  expect({ sources, sourcesContent }).toEqual({ sources: ["../src/index.ts"], sourcesContent: [index.join("\n")] });
});

test("an import from #copy gets its own copy of that file of core's, and of what it imports", async () => {
  const index = ['export { checkOptions } from "#core/arguments/options.js";'];
  const copy = 'export { checkOptions as copied } from "#copy/arguments/options.js";';
  enterLibrary({ index: [...index, copy], other: [] });
  await bundleEntries({ input, format: "esm", dir: "dist" });
  const code = readFileSync("dist/index.js", "utf8");
  expect(code.match(/options must be an object/g)).toHaveLength(2);
  // This is in a file that it imports.
  expect(code.match(/Object\.prototype\.toString/g)).toHaveLength(2);
});

test("the build drops comments, and keeps the names of functions and the marks that let bundlers drop code", async () => {
  const index = [
    "/** Some docs. */",
    "function makeTable() { return new Map(); }",
    "export const table = /* @__PURE__ */ makeTable();",
  ];
  enterLibrary({ index, other: [] });
  await bundleEntries({ input, format: "esm", dir: "dist" });
  const code = readFileSync("dist/index.js", "utf8");
  expect(code).not.toContain("Some docs");
  expect(code).toMatch(/@__PURE__ \*\/ ?makeTable\(/);
});
