// Builds the package in the current folder for `pnpm pack` or `pnpm publish`, which install nothing themselves.
import { execSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { buildQuietly } from "./build-quietly.js";

execSync("pnpm install --frozen-lockfile --loglevel=error", { cwd: new URL("..", import.meta.url), stdio: "inherit" });
// Turbo restores a cached build over whatever is there, so files of another build could be packed with it.
rmSync("dist", { recursive: true, force: true });
buildQuietly(JSON.parse(readFileSync("package.json", "utf8")).name);
