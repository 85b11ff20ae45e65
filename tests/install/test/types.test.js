import { copyFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { app, entries, run } from "../support/sandbox.js";

const STRICT = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false, noEmit: true, target: "es2022" };
const BUNDLER = { module: "esnext", moduleResolution: "bundler" };
const NODE = { module: "node16", types: ["node"] };

const PROJECTS = {
  "DOM types alone": ["browser.ts", [".ts"], { ...BUNDLER, lib: ["es2022", "dom"], types: [] }],
  "worker types alone, for workerd": [
    "browser.ts",
    [".ts"],
    { ...BUNDLER, lib: ["es2022", "webworker"], types: [], customConditions: ["workerd"] },
  ],
  "Node types alone": ["node.ts", [".mts", ".cts"], { ...NODE, lib: ["es2022"] }],
  "Node and DOM types": ["node.ts", [".mts", ".cts"], { ...NODE, lib: ["es2022", "dom"] }],
};

describe.for(["typescript-5", "typescript-7"])("%s, strict", (compiler) => {
  test.for(Object.keys(PROJECTS))("compiles every entry and a program with %s", async (name) => {
    const [program, extensions, options] = PROJECTS[name];
    const folder = mkdtempSync(join(app, "typed-"));
    const reexports = entries
      .filter((entry) => options.types.includes("node") || !entry.endsWith("/node"))
      .map((entry, index) => `export * as entry${index} from "${entry}";`);
    for (const extension of extensions) {
      copyFileSync(join(app, "types", program), join(folder, `program${extension}`));
      copyFileSync(join(app, "types/pako.ts"), join(folder, `pako${extension}`));
      writeFileSync(join(folder, `entries${extension}`), reexports.join("\n"));
    }
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: { ...STRICT, ...options } }));
    await run(folder, ["node", join(app, "node_modules", compiler, "bin/tsc")]);
  });
});
