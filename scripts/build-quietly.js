import { spawnSync } from "node:child_process";

/** Brings a package's build up to date. Prints nothing unless it fails, because standard output may be data. */
export function buildQuietly(packageName) {
  const turbo = ["node_modules/turbo/bin/turbo", "run", "build", "--filter", packageName, "--output-logs=errors-only"];
  const { status, error, stdout, stderr } = spawnSync(process.execPath, turbo, {
    cwd: new URL("..", import.meta.url),
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (error) throw error;
  if (status !== 0) {
    process.stderr.write(`${stdout}${stderr}`);
    process.exit(1);
  }
}
