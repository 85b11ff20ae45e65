import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compress } from "@huffpack/wasm";
import { afterAll, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (page) => readFileSync(join(root, page), "utf8");

const folder = mkdtempSync(join(tmpdir(), "huffpack-docs-"));
mkdirSync(join(folder, "node_modules/@huffpack"), { recursive: true });
for (const name of ["core", "wasm", "pako"])
  symlinkSync(join(root, "packages", name), join(folder, "node_modules/@huffpack", name), "junction");
symlinkSync(join(root, "packages/cli"), join(folder, "node_modules/huffpack"), "junction");
writeFileSync(join(folder, "package.json"), "{}");
afterAll(() => rmSync(folder, { recursive: true }));

const apiPages = readdirSync(join(root, "docs")).filter((name) => /^(api|pako)/.test(name));
const readmes = ["README.md", "packages/cli/README.md", "packages/core/README.md", "packages/wasm/README.md"];
const examples = [...readmes, ...apiPages.map((name) => `docs/${name}`)].flatMap((page) =>
  [...read(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, code], index) => [page, index + 1, code]),
);

test.each(examples)("%s, example %i, runs", (_page, _number, code) => {
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module"], { input: code, cwd: folder });
  expect(status, stderr.toString()).toBe(0);
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link between the pages leads to a file, and to a heading if it names one", () => {
  const manual = readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
  const links = [...readmes, "CONTRIBUTING.md", "examples/web/README.md", ...manual].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#\s]*)#?([^)\s]*)\)/g)].map(([, path, anchor]) => ({
      page,
      target: path === "" ? page : join(dirname(page), path),
      anchor,
    })),
  );
  const works = ({ target, anchor }) =>
    existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !works(link))).toEqual([]);
});

test("the format page's example is what the encoder writes", () => {
  const [, listing] = /## Example.*?```text\n(.*?)```/s.exec(read("docs/format.md"));
  const hex = listing.replace(/ {2,}.*|\s/g, "");
  expect(Buffer.from(compress("aabcbaab".repeat(3))).toString("hex")).toBe(hex);
});
