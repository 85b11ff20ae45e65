import { readFileSync } from "node:fs";
import { build } from "rolldown";

/** Bundles the package in the current folder. Every key of its "exports" names an entry file in src/. */
export async function bundleEntries({ format, dir, plugins = [] }) {
  const entryNames = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => (subpath === "." ? "index" : subpath.slice(2)));
  await build({
    input: Object.fromEntries(entryNames.map((name) => [name, `src/${name}.ts`])),
    external: [/^node:/, /^@huffpack\//],
    platform: "neutral",
    plugins,
    // Hot loops need their constants as literals: other bundlers turn `const` into `var`, which V8 cannot fold.
    optimization: { inlineConst: { mode: "all", pass: 12 } },
    output: { format, dir, entryFileNames: "[name].js", chunkFileNames: "shared-[hash].js" },
  });
}
