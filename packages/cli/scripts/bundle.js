// Bundles the command with all its dependencies. CommonJS starts faster than ES modules, and whatever is imported
// dynamically becomes a chunk that a plain run never loads.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "rolldown";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  input: { huffpack: "src/main.ts", worker: "src/threads/worker.ts" },
  platform: "node",
  transform: { define: { HUFFPACK_VERSION: JSON.stringify(version) } },
  output: {
    format: "cjs",
    dir: "dist",
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    strict: true,
  },
});
chmodSync("dist/huffpack.cjs", 0o755);
