import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ENTRIES = ["index", "node", "blocks", "explain", "classic", "gzip", "gzip/node", "zip", "zip/node"];
const WASM_ONLY = ["defaultBackend", "wasmBackend"];
const PAGES = {
  pool: "api-pool.md",
  explain: "api-explain-classic.md",
  classic: "api-explain-classic.md",
  gzip: "api-gzip.md",
  "gzip/node": "api-gzip.md",
  zip: "api-zip.md",
  "zip/node": "api-zip.md",
};
const built = (name, file) => new URL(`../../packages/${name}/dist/esm/${file}`, import.meta.url);

const withoutComments = (text) =>
  text
    .replace(/\/\*\*.*?\*\/|^\s*#private;$/gms, "")
    .replace(/\s+/g, " ")
    .trim();

/** The declaration of each name that a built entry exports, types included. */
function declarations(name, entry) {
  const found = [];
  const index = built(name, `${entry}.d.ts`);
  // An entry may also declare a function itself.
  for (const [statement, exported] of readFileSync(index, "utf8").matchAll(/^export declare function (\w+).*$/gm)) {
    found.push([exported, statement]);
  }
  for (const [, names, from] of readFileSync(index, "utf8").matchAll(
    /export (?:type )?\{([^}]*)\} from "(\..*?)\.js"/gs,
  )) {
    const statements = readFileSync(new URL(`${from}.d.ts`, index), "utf8").split(
      /^(?=export |declare |interface |type )/m,
    );
    for (const exported of names.match(/\w+/g).filter((word) => word !== "type")) {
      const own = new RegExp(`^export (declare )?\\w+ ${exported}\\b`);
      found.push([exported, withoutComments(statements.filter((statement) => own.test(statement)).join(""))]);
    }
  }
  return found.sort(([first], [second]) => (first < second ? -1 : 1));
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
    .flatMap((file) => readFileSync(built("core", file), "utf8").split(/^(?=export )/m))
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

  const types = readFileSync(built("wasm", `${entry}.d.ts`), "utf8");
  if (types.includes("export *")) return;
  for (const [name] of declarations("core", entry)) expect(types).toMatch(new RegExp(`\\b${name}\\b`));
});

test.each([...ENTRIES, "pool"])("the docs name every export of the %s entry", (entry) => {
  const page = PAGES[entry] ?? "api.md";
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const names = declarations(entry === "pool" ? "wasm" : "core", entry).map(([name]) => name);
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(text))).toEqual([]);
});
