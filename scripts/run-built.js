// Builds a package if need be and runs its entry file in the folder that the user typed the command in.
// The build prints nothing unless it fails, because the command's standard output may be data.
import { spawnSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";

const [packageName, entry, ...words] = process.argv.slice(2);
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const build = spawnSync(
  process.execPath,
  [fromRoot("node_modules/turbo/bin/turbo"), "run", "build", "--filter", packageName],
  {
    cwd: fromRoot(""),
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    stdio: ["ignore", "pipe", "pipe"],
  },
);
if (build.status !== 0) {
  process.stderr.write(`${build.stdout}${build.stderr}`);
  process.exit(1);
}

process.chdir(process.env.INIT_CWD ?? ".");
process.argv = [process.execPath, fromRoot(entry), ...words];
await import(pathToFileURL(fromRoot(entry)).href);
