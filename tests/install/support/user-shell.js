// Runs commands as on a machine that has Node, npm and git, and no pnpm.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buffer } from "node:stream/consumers";

/** The last five are what package managers' shell shims call. */
const COMMANDS = ["node", "npm", "npx", "git", "sh", "env", "sed", "dirname", "uname"];

/** What pnpm and vitest add to the environment. The user's own registry and proxy settings stay. */
const ADDED_VARIABLE =
  /^(INIT_CWD|NODE_ENV|NODE_PATH|VITEST.*|TEST|npm_(?!config_(registry|.*proxy|cafile|cache|userconfig)$).*|pnpm_.*|PNPM_(?!HOME).*)$/;

function findOnPath(command) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

/** Fills `prefix` with the commands, and with npm's machine-wide settings, which npm looks for under its prefix. */
export function makePrefix(prefix) {
  for (const folder of ["bin", "etc", "lib"]) mkdirSync(join(prefix, folder), { recursive: true });
  for (const command of COMMANDS) symlinkSync(findOnPath(command), join(prefix, "bin", command));
  const settings = execSync("npm config get globalconfig", { encoding: "utf8", stdio: "pipe" }).trim();
  if (existsSync(settings)) symlinkSync(settings, join(prefix, "etc/npmrc"));
}

export function userShell(prefix) {
  const baseEnv = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED_VARIABLE.test(name))),
    PATH: join(prefix, "bin"),
    // npx would find a global pnpm under the real prefix, whatever the PATH.
    npm_config_prefix: prefix,
    // So that npx fails, where it would ask, unless the command itself says --yes.
    npm_config_yes: "false",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
    DO_NOT_TRACK: "1",
    DENO_NO_UPDATE_CHECK: "1",
    NO_COLOR: "1",
  };

  /** Gives the exit status, standard output as bytes and standard error as text. */
  async function attempt(cwd, [command, ...words], { input, env } = {}) {
    const child = spawn(command, words, { cwd, env: { ...baseEnv, ...env } });
    child.stdin.on("error", () => {}).end(input);
    const [stdout, stderr, [status]] = await Promise.all([
      buffer(child.stdout),
      buffer(child.stderr),
      once(child, "close"),
    ]);
    return { status, stdout, stderr: stderr.toString() };
  }

  /** Gives standard output as bytes, and throws if the command fails. */
  async function run(cwd, words, options) {
    const { status, stdout, stderr } = await attempt(cwd, words, options);
    if (status !== 0) throw new Error(`${words.join(" ")} ended with status ${status}\n${stdout}${stderr}`);
    return stdout;
  }

  return { attempt, run };
}
