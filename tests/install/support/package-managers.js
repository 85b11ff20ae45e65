import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { newFolder, path, run, runtime, tarballs } from "./sandbox.js";

/** The command that each answers to, and its program. */
export const MANAGERS = {
  "npm 10": ["npm", "npm-10/bin/npm-cli.js"],
  "npm 11": ["npm", "npm-11/bin/npm-cli.js"],
  "pnpm 10": ["pnpm", "pnpm-10/bin/pnpm.cjs"],
  "pnpm 11": ["pnpm", "pnpm-11/bin/pnpm.mjs"],
  "yarn 1": ["yarn", "yarn-1/bin/yarn.js"],
  "yarn 4": ["yarn", "yarn-4/bin/yarn.js"],
  bun: ["bun", ".bin/bun"],
};

/** A new project with every tarball in vendor/, and a shell in it that has this package manager. */
export async function projectUnder(manager, manifest = {}) {
  const [command, program] = MANAGERS[manager];
  const [folder, bin] = [newFolder(), newFolder()];
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "project", type: "module", ...manifest }));
  mkdirSync(join(folder, "vendor"));
  for (const tarball of Object.values(tarballs)) copyFileSync(tarball, join(folder, "vendor", basename(tarball)));
  // pnpm 11 needs a newer Node than 20.
  symlinkSync(runtime("node-24/bin/node"), join(bin, "node"));
  const start = command === "bun" ? "" : "node ";
  writeFileSync(join(bin, command), `#!/bin/sh\nexec ${start}"${runtime(program)}" "$@"\n`, { mode: 0o755 });
  const registry = String(await run(folder, ["npm", "config", "get", "registry"])).trim();
  const env = {
    PATH: `${bin}:${path}`,
    // With this set, some of them refuse to change a lock file.
    CI: "false",
    // yarn keeps a tarball by its version, which a new build shares with the last.
    YARN_CACHE_FOLDER: join(bin, "cache"),
    ...{
      "yarn 1": { YARN_REGISTRY: registry },
      "yarn 4": { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_IMMUTABLE_INSTALLS: "false" },
    }[manager],
  };
  /** Under yarn 4, only a Node that yarn has started finds the packages. */
  const node = manager === "yarn 4" ? "yarn node" : "node";
  return { folder, command, node, shell: async (line) => String(await run(folder, ["sh", "-c", line], { env })) };
}
