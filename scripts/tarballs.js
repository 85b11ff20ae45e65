// `pnpm tarballs` packs every package that users install into tarballs/. The files' names have no version, so that the
// lines in the docs hold for every release. It prints nothing unless it fails.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const pnpm = (words) => execSync(`pnpm ${words}`, { cwd, encoding: "utf8", stdio: "pipe" });

rmSync(`${cwd}/tarballs`, { recursive: true, force: true });
try {
  for (const { name, path, private: isPrivate } of JSON.parse(pnpm("list --recursive --depth -1 --json"))) {
    const file = `${name.replace("@", "").replace("/", "-")}.tgz`;
    if (!isPrivate) pnpm(`--dir "${path}" pack --out ../../tarballs/${file}`);
  }
} catch ({ stdout, stderr }) {
  process.stderr.write(`${stdout}${stderr}`);
  process.exit(1);
}
