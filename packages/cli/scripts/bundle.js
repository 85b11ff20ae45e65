// Bundles the command with all its dependencies. CommonJS starts faster than ES modules, and whatever is imported
// dynamically becomes a chunk that a plain run never loads.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "rolldown";
import { notices } from "../../../scripts/notices.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

function bundle(input, chunkPrefix, plugins) {
  return build({
    input,
    platform: "node",
    plugins,
    resolve: { alias: { "node:child_process": resolve("scripts/lazy-child-process.cjs") } },
    transform: { define: { HUFFPACK_VERSION: JSON.stringify(version) } },
    output: {
      format: "cjs",
      dir: "dist",
      entryFileNames: "[name].cjs",
      chunkFileNames: `${chunkPrefix}[name]-[hash].cjs`,
      strict: true,
      minify: true,
      sourcemap: true,
    },
  });
}

rmSync("dist", { recursive: true, force: true });
await bundle({ huffpack: "src/launch.ts", main: "src/main.ts" }, "", [notices]);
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
