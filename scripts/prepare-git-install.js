// Builds the command for `npm install git+...`, which runs "prepare" in a clone and then packs the root package.
// pnpm runs "prepare" too, after every install, and then there is nothing to do.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // These describe the install that npm was asked for, and would send pnpm's to the same place.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix|omit)$/i.test(name)),
  );
  const pnpm = (words) => execSync(`npx --yes ${packageManager} ${words}`, { env, stdio: "inherit" });
  pnpm("install --frozen-lockfile --ignore-scripts --prod=false --filter . --filter huffpack...");
  pnpm("--config.verify-deps-before-run=false run build --filter huffpack");
}
