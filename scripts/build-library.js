// Builds the package in the current folder as ES modules and as CommonJS, each with its type declarations.
// Every key of its "exports" names an entry file in src/.
import { execSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entryNames = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => (subpath === "." ? "index" : subpath.slice(2)));

rmSync("dist", { recursive: true, force: true });
execSync("tsc --noEmit false --declaration --emitDeclarationOnly --noCheck --outDir dist/esm", { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs", sideEffects: false })}\n`);

for (const format of ["esm", "cjs"]) {
  await build({
    input: Object.fromEntries(entryNames.map((name) => [name, `src/${name}.ts`])),
    external: [/^node:/, /^@huffpack\//, /^#/],
    platform: "neutral",
    // Hot loops need their constants as literals: other bundlers turn `const` into `var`, which V8 cannot fold.
    optimization: { inlineConst: { mode: "all", pass: 12 } },
    output: { format, dir: `dist/${format}`, entryFileNames: "[name].js", chunkFileNames: "shared-[hash].js" },
  });
}
