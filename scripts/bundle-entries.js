import { readFileSync } from "node:fs";
import { build } from "rolldown";
import { copyKernels } from "./copy-kernels.js";
import { foldConstants } from "./fold-constants.js";

/** The entries of the package in the current folder. Every key of its "exports" names a file in src/. */
export function entryNames() {
  return Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => (subpath === "." ? "index" : subpath.slice(2)));
}

/** Bundles those entries into `dir`, with source maps. */
export async function bundleEntries({ format, dir, plugins = [] }) {
  await build({
    input: Object.fromEntries(entryNames().map((name) => [name, `src/${name}.ts`])),
    external: [/^node:/, /^@huffpack\//],
    platform: "neutral",
    plugins: [copyKernels(), foldConstants(), ...plugins],
    output: { format, dir, sourcemap: true, entryFileNames: "[name].js", chunkFileNames: "shared-[hash].js" },
  });
}
