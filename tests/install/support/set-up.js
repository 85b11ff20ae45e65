// Makes the temporary folder that all the tests share:
//   prefix/      npm's global prefix, whose bin/ is the whole PATH
//   repository/  the checkout's files, committed or not, as one commit
//   packed/      a bare clone of it, in which the tarballs were made
//   app/         a copy of ../app, with all the tarballs and the tools installed by npm
//   runtimes/    Node, Bun, Deno, workerd and the package managers
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { linesUnder } from "./install-page.js";
import { LIBRARIES, RUNTIMES, TOOLS } from "./pinned-packages.js";
import { makePrefix, userShell } from "./user-shell.js";

const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

export default async function setUp({ provide }) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "huffpack-install-")));
  const removeRoot = () => rm(root, { recursive: true, force: true });
  makePrefix(join(root, "prefix"));
  const { attempt, run } = userShell(join(root, "prefix"));

  async function commitCheckout() {
    const repository = join(root, "repository");
    const listing = await run(CHECKOUT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
    for (const path of listing.toString().split("\0")) {
      if (path !== "" && existsSync(join(CHECKOUT, path))) cpSync(join(CHECKOUT, path), join(repository, path));
    }
    await run(repository, ["git", "init", "--initial-branch=main"]);
    await run(repository, ["git", "add", "."]);
    await run(repository, ["git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "Copy"]);
  }

  async function packBareClone() {
    await run(root, ["git", "clone", "repository", "packed"]);
    const [command] = linesUnder("From a tarball");
    const { status, stdout, stderr } = await attempt(join(root, "packed"), ["sh", "-c", command]);
    if (status !== 0 || stdout.length > 0) throw new Error(`${command} was not quiet:\n${stdout}${stderr}`);
    const tarball = (name) => join(root, "packed/tarballs", `${name}.tgz`);
    return {
      ...Object.fromEntries(LIBRARIES.map((name) => [name, tarball(`huffpack-${name}`)])),
      cli: tarball("huffpack"),
    };
  }

  async function install(name, dependencies) {
    const folder = join(root, name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
    await run(folder, ["npm", "install", "--prefer-offline"]);
  }

  async function installApp() {
    await commitCheckout();
    const tarballs = await packBareClone();
    provide("tarballs", tarballs);
    cpSync(new URL("../app", import.meta.url), join(root, "app"), { recursive: true });
    await install("app", {
      ...TOOLS,
      huffpack: tarballs.cli,
      ...Object.fromEntries(LIBRARIES.map((name) => [`@huffpack/${name}`, tarballs[name]])),
    });
  }

  const outcomes = await Promise.allSettled([installApp(), install("runtimes", RUNTIMES)]);
  const failure = outcomes.find(({ status }) => status === "rejected");
  if (failure) {
    await removeRoot();
    throw failure.reason;
  }
  provide("root", root);
  return removeRoot;
}
