// Builds the package `huffpack`: the command, bundled with all that it uses, and beside it the whole library.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "rolldown";
import { entryNames, writeEntryFolders } from "../../../scripts/build-library.js";
import { fromSource } from "../../../scripts/from-source.js";
import { notices } from "../../../scripts/notices.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** CommonJS starts faster than ES modules, and whatever is imported dynamically becomes a file that a plain run never loads. */
function bundle(input, chunkPrefix, ownPlugins) {
  const alias = { "node:child_process": resolve("scripts/lazy-child-process.cjs") };
  const source = fromSource({ hasWasm: true, alias });
  return build({
    input,
    platform: "node",
    plugins: [...source.plugins, ...ownPlugins],
    resolve: { alias: source.resolve.alias },
    transform: { define: { HUFFPACK_VERSION: JSON.stringify(version) } },
    output: {
      format: "cjs",
      dir: "dist",
      entryFileNames: "[name].cjs",
      chunkFileNames: `${chunkPrefix}[name]-[hash].cjs`,
      // All that every run needs is one file.
      codeSplitting: { groups: [{ name: "main", tags: ["$initial"] }] },
      strict: true,
      minify: true,
      sourcemap: true,
    },
  });
}

rmSync("dist", { recursive: true, force: true });
await bundle({ huffpack: "src/launch.ts" }, "", []);
await bundle({ main: "src/main.ts" }, "", [notices]);
// Bundled with the command, the worker would split what they share into more files, each of which slows every start.
// It uses no package that the command does not, so the notices above cover it.
await bundle({ worker: "src/worker.ts" }, "worker-", []);
chmodSync("dist/huffpack.cjs", 0o755);

// A round trip compiles the functions that most runs need. The second run adds to the cache of the first.
copyFileSync("package.json", "dist/sample");
for (const words of [
  ["--rm", "dist/sample"],
  ["-d", "--rm", "dist/sample.hfp"],
]) {
  execFileSync(process.execPath, ["--require", "./scripts/save-code-cache.cjs", "dist/huffpack.cjs", ...words]);
}
rmSync("dist/sample");

// package.json leads every other name than its own to the entry of that name here.
cpSync("../wasm/dist", "dist/library", { recursive: true });
writeEntryFolders(entryNames("../wasm"), "dist/library");
