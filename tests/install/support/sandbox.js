// The folder that set-up.js made, as the tests see it.
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { userShell } from "./user-shell.js";

const root = inject("root");

export const tarballs = inject("tarballs");
export const repository = join(root, "repository");
export const app = join(root, "app");
export const path = join(root, "prefix/bin");
export const { attempt, run } = userShell(join(root, "prefix"));

export const tool = (name) => join(app, "node_modules/.bin", name);
export const runtime = (path) => join(root, "runtimes/node_modules", path);
export const newFolder = () => mkdtempSync(join(root, "scratch-"));
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

export async function bareClone() {
  const folder = newFolder();
  await run(folder, ["git", "clone", repository, "."]);
  return folder;
}

/** A new project with these packages installed by npm. */
export async function projectWith(...words) {
  const folder = newFolder();
  await run(folder, ["npm", "init", "--yes"]);
  await run(folder, ["npm", "install", ...words]);
  return folder;
}

const entriesOf = (name) =>
  Object.keys(readJson(app, "node_modules", name, "package.json").exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => name + subpath.slice(1));

/** Every specifier that the libraries offer to programs, except pako's deep paths. */
export const entries = [
  ...entriesOf("@huffpack/core"),
  ...entriesOf("@huffpack/wasm"),
  ...entriesOf("@huffpack/wasm").map((entry) => entry.replace("@huffpack/wasm", "huffpack")),
  "@huffpack/pako",
  "@huffpack/pako1",
];
