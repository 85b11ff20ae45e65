// Builds the package in the current folder as ES modules and as CommonJS, each with its type declarations.
import { execSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { bundleEntries } from "./bundle-entries.js";

rmSync("dist", { recursive: true, force: true });
execSync("tsc --noEmit false --declaration --emitDeclarationOnly --noCheck --outDir dist/esm", { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs", sideEffects: false })}\n`);

for (const format of ["esm", "cjs"]) await bundleEntries({ format, dir: `dist/${format}` });
