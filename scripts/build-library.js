// Builds the package in the current folder as ES modules and as CommonJS, each with its type declarations.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { bundleEntries, entryNames } from "./bundle-entries.js";

function writeManifest(folder, fields) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, `${JSON.stringify({ ...fields, sideEffects: false })}\n`);
}

rmSync("dist", { recursive: true, force: true });
execSync("tsc --noEmit false --declaration --emitDeclarationOnly --noCheck --outDir dist/esm", { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeManifest("dist/cjs", { type: "commonjs" });

for (const format of ["esm", "cjs"]) await bundleEntries({ format, dir: `dist/${format}` });

// A resolver that ignores "exports", as Metro 0.81 does, takes "@huffpack/core/blocks" for a folder of the package.
for (const name of entryNames().filter((name) => name !== "index")) {
  const built = posix.relative(name, `dist/cjs/${name}`);
  writeManifest(name, { main: `${built}.js`, types: `${built}.d.ts` });
}
