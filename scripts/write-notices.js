// Writes the licences of all that the package in the current folder bundles: its devDependencies, and their dependencies.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function folderOf(name, dependentFolder) {
  const candidates = createRequire(join(dependentFolder, "package.json")).resolve.paths(name);
  return realpathSync(candidates.map((modules) => join(modules, name)).find(existsSync));
}

function addFolders(folders, dependencies = {}, dependentFolder = process.cwd()) {
  for (const name of Object.keys(dependencies).filter((name) => !name.startsWith("@types/"))) {
    const folder = folderOf(name, dependentFolder);
    if (!folders.has(folder)) addFolders(folders.add(folder), manifestIn(folder).dependencies, folder);
  }
  return folders;
}

function noticeOf(folder) {
  const { name, version, license } = manifestIn(folder);
  const licenceFile = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licenceFile === undefined) throw new Error(`${name} has no licence file to ship`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, licenceFile), "utf8").trim()}\n`;
}

const notices = [...addFolders(new Set(), manifestIn(".").devDependencies)]
  .filter((folder) => folder.split(sep).includes("node_modules"))
  .map(noticeOf)
  .sort();
writeFileSync(
  "dist/THIRD-PARTY-NOTICES.txt",
  ["The files in this folder include the following packages.\n", ...notices].join(`\n${"-".repeat(80)}\n`),
);
