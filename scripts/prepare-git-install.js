// Builds the command for `npm install git+...`, which runs "prepare" in a clone and then packs the root package.
// pnpm runs "prepare" too, after every install, and then there is nothing to do.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** Options of npm's own install. With "force", pnpm would fetch the binaries of every platform. */
const NOT_FOR_PNPM = /^npm_config_(force|global|location|omit)$/i;

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_FOR_PNPM.test(name)));
  const pnpm = (words) => execSync(`npx --yes ${packageManager} ${words}`, { env, stdio: "inherit" });
  pnpm("install --frozen-lockfile --ignore-scripts --prod=false");
  pnpm("run build --filter huffpack");
}
