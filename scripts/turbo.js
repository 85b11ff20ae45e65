// Runs turbo at the root of the checkout with its telemetry off, which only the environment can ask for.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export function turbo(words, stdio = "inherit") {
  return spawnSync(process.execPath, [fromRoot("node_modules/turbo/bin/turbo"), ...words], {
    cwd: fromRoot(""),
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    stdio,
  });
}

/** Ends this process if a child failed. */
export function exitIfFailed({ status, error }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Brings a package's build up to date. Prints nothing unless it fails, because standard output may be data. */
export function buildQuietly(packageName) {
  const build = turbo(
    ["run", "build", "--filter", packageName, "--output-logs=errors-only"],
    ["ignore", "pipe", "pipe"],
  );
  if (build.status !== 0) process.stderr.write(`${build.stdout}${build.stderr}`);
  exitIfFailed(build);
}
