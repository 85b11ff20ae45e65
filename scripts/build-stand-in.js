// Builds a stand-in for pako: a library, and a small file at each of pako's deep paths that leads into it. Those are
// real files, because the bundlers that still use such paths often ignore "exports".
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { buildLibrary, writeManifest } from "./build-library.js";
import { oneChunk } from "./group-chunks.js";

function writeDeepPath(path, target) {
  const [entry, member] = target.split("#");
  const isModule = path.endsWith(".mjs");
  const built = `dist/${isModule ? "esm" : "cjs"}/${entry}.js`;
  const from = JSON.stringify(entry.startsWith("@") ? entry : `./${posix.relative(posix.dirname(path), built)}`);
  const reexport = `export * from ${from};\nexport { default } from ${from};\n`;
  const value = member ? `.${member}` : "";
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, isModule ? reexport : `module.exports = require(${from})${value};\n`);
  const types = isModule ? reexport : `import entry = require(${from});\nexport = entry${value};\n`;
  writeFileSync(path.replace(/\.(m?)js$/, ".d.$1ts"), types);
}

/**
 * `deepPaths` gives what each path leads to: a file of src/ or another package's path, and after a "#" the one export
 * that stands for the whole module. `entries` are the files of src/ that only "exports" leads to.
 */
export async function buildStandIn(deepPaths, entries = []) {
  const targets = Object.values(deepPaths).map((target) => target.split("#")[0]);
  rmSync("lib", { recursive: true, force: true });
  const names = [...new Set([...entries, ...targets.filter((target) => !target.startsWith("@"))])];
  await buildLibrary({ names, chunking: oneChunk() });
  for (const [path, target] of Object.entries(deepPaths)) writeDeepPath(path, target);
  for (const folder of ["lib", "dist"]) writeManifest(folder, { type: "commonjs" });
  writeManifest("dist/esm", { type: "module" });
}

/** The files that pako's dist/ has for the whole and for each half, with each of these endings. */
export function bundlePaths(endings) {
  const stems = { pako: "index", pako_deflate: "deflate", pako_inflate: "inflate" };
  return Object.fromEntries(
    Object.entries(stems).flatMap(([stem, entry]) => endings.map((ending) => [`dist/${stem}${ending}`, entry])),
  );
}
