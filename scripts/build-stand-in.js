// Builds a stand-in for pako: a library, and a small file at each of pako's deep paths that leads into it. Those are
// real files, because the bundlers that still use such paths often ignore "exports".
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { buildLibrary, sourcesOf, writeManifest } from "./build-library.js";
import { SOURCE_FOLDERS } from "./source-folders.js";

function writeDeepPath(path, target, build) {
  const [entry, member] = target.split("#");
  const isModule = path.endsWith(".mjs");
  const built = `dist/${build ?? (isModule ? "esm" : "cjs")}/${entry}.js`;
  const from = JSON.stringify(`./${posix.relative(posix.dirname(path), built)}`);
  const reexport = `export * from ${from};\nexport { default } from ${from};\n`;
  const value = member ? `.${member}` : "";
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, isModule ? reexport : `module.exports = require(${from})${value};\n`);
  const types = isModule ? reexport : `import entry = require(${from});\nexport = entry${value};\n`;
  writeFileSync(path.replace(/\.(m?)js$/, ".d.$1ts"), types);
}

/**
 * `deepPaths` gives what each path leads to: a file of the package's src/ or else of @huffpack/pako's, and after a "#" the
 * one export that stands for the whole module.
 */
export async function buildStandIn(deepPaths) {
  const names = Object.values(deepPaths).map((target) => target.split("#")[0]);
  rmSync("lib", { recursive: true, force: true });
  // There are many entries, and each takes its names from one file with all the code.
  await buildLibrary({ input: sourcesOf(names, SOURCE_FOLDERS["#pako"]), hasWasm: true, groups: [{ name: "all" }] });
  for (const [path, target] of Object.entries(deepPaths)) {
    writeDeepPath(path, target);
    writeDeepPath(`dist/workerd-paths/${path}`, target, "workerd");
  }
  for (const folder of ["lib", "dist"]) writeManifest(folder, { type: "commonjs" });
  for (const folder of ["dist/esm", "dist/workerd"]) writeManifest(folder, { type: "module" });
}

/** The paths that are the same in every version of pako. */
export const COMMON_PATHS = {
  "lib/deflate.js": "deflate",
  "lib/inflate.js": "inflate",
  "lib/utils/common.js": "utils/common",
  "lib/utils/strings.js": "utils/strings",
  "lib/zlib/adler32.js": "zlib/checksums#adler32",
  "lib/zlib/constants.js": "zlib/constants",
  "lib/zlib/crc32.js": "zlib/checksums#crc32",
  "lib/zlib/deflate.js": "zlib/deflate",
  "lib/zlib/gzheader.js": "zlib/structures#GZheader",
  "lib/zlib/inflate.js": "zlib/inflate",
  "lib/zlib/messages.js": "zlib/messages#messages",
  "lib/zlib/zstream.js": "zlib/structures#ZStream",
};

/** The files that pako's dist/ has for the whole and for each half, with each of these endings. */
export function bundlePaths(endings) {
  const stems = { pako: "index", pako_deflate: "deflate", pako_inflate: "inflate" };
  return Object.fromEntries(
    Object.entries(stems).flatMap(([stem, entry]) => endings.map((ending) => [`dist/${stem}${ending}`, entry])),
  );
}
