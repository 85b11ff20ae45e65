import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { entryNames } from "../../scripts/build-library.js";

const entriesOf = (name) => entryNames(fileURLToPath(new URL(`../../packages/${name}`, import.meta.url)));
const ENTRIES = entriesOf("core");
const WASM_ONLY = ["defaultBackend", "wasmBackend"];
const PAGES = {
  index: "api-hfp.md",
  blocks: "api-hfp.md",
  pool: "api-pool.md",
  explain: "api-explain-classic.md",
  classic: "api-explain-classic.md",
  gzip: "api-gzip.md",
  "gzip/node": "api-gzip.md",
  zstd: "api-zstd.md",
  "zstd/node": "api-zstd.md",
  zip: "api-zip.md",
  "zip/node": "api-zip.md",
  "zip/password": "api-zip.md",
  tar: "api-tar.md",
  "tar/node": "api-tar.md",
};
const built = (name, file) => new URL(`../../packages/${name}/dist/esm/${file}`, import.meta.url);

const withoutComments = (text) =>
  text
    .replace(/\/\*\*.*?\*\/|^\s*#private;$/gms, "")
    .replace(/\s+/g, " ")
    .trim();

/** The declaration of each name that a declaration file exports, wherever it has it from. */
function exportsOf(file) {
  const found = new Map();
  const statements = readFileSync(file, "utf8").split(/^(?=export |declare |interface |type |import )/m);
  for (const statement of statements.map(withoutComments)) {
    const [, names, from] = /^export (?:type )?(\*|\{.*\}) from "(.*)\.js"/.exec(statement) ?? [];
    const [, own] = /^export (?:declare )?(?:abstract )?\w+ (\w+)/.exec(statement) ?? [];
    if (from !== undefined) {
      const others = exportsOf(new URL(`${from}.d.ts`, file));
      const passed = names === "*" ? others.keys() : names.match(/\w+/g).filter((word) => word !== "type");
      for (const name of passed) found.set(name, others.get(name) ?? expect.fail(`${name} is not in ${from}`));
    } else if (statement.startsWith("export default")) {
      found.set("default", statement);
    } else if (own !== undefined) {
      found.set(own, found.has(own) ? `${found.get(own)} ${statement}` : statement);
    }
  }
  return found;
}

/** Those of a built entry, by name. */
function declarations(name, entry) {
  return [...exportsOf(built(name, `${entry}.d.ts`))].sort(([first], [second]) => (first < second ? -1 : 1));
}

// Programs written against a release must keep working, so a line here may be added or widened, but never removed.
test("core's API is as released", async () => {
  const sections = ENTRIES.map(
    (entry) =>
      `# ${entry}\n${declarations("core", entry)
        .map(([, text]) => `${text}\n`)
        .join("")}`,
  );
  const shared = ["arguments/options.d.ts", "backend.d.ts", "gzip/api/options.d.ts"]
    .flatMap((file) => readFileSync(built("core", `types/core/src/${file}`), "utf8").split(/^(?=export )/m))
    .filter((statement) =>
      /^export interface (IntoOption|OutputLimitOptions|BackendOption|DictionaryOption)\b/.test(statement),
    );
  sections.push(`# inherited\n${shared.map((statement) => `${withoutComments(statement)}\n`).join("")}`);
  await expect(sections.join("\n")).toMatchFileSnapshot("./api.snapshot.txt");
});

test("what wasm adds to it is as released", async () => {
  const backends = declarations("wasm", "index").filter(([name]) => WASM_ONLY.includes(name));
  const lines = [...backends, ...declarations("wasm", "pool")].map(([, text]) => `${text}\n`);
  await expect(lines.join("")).toMatchFileSnapshot("./api-wasm.snapshot.txt");
});

test.each(ENTRIES)("wasm's %s entry offers all of core's", async (entry) => {
  const [core, wasm] = await Promise.all(["core", "wasm"].map((name) => import(built(name, `${entry}.js`).href)));
  const own = entry === "index" ? WASM_ONLY : [];
  expect(Object.keys(wasm).sort()).toEqual([...Object.keys(core), ...own].sort());

  const types = declarations("wasm", entry).filter(([name]) => !own.includes(name));
  expect(types).toEqual(declarations("core", entry));
  expect(types.map(([name]) => name)).toEqual(expect.arrayContaining(Object.keys(core)));
});

test.each(entriesOf("wasm"))("the docs name every export of the %s entry", (entry) => {
  const pages = ["api.md", PAGES[entry] ?? []].flat();
  const text = pages.map((page) => readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8")).join("");
  const names = declarations(entry === "pool" ? "wasm" : "core", entry).map(([name]) => name);
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => name !== "default" && !new RegExp(`\`(new )?${name}\\b`).test(text))).toEqual([]);
});
