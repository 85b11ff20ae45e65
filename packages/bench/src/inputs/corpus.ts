import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { packagePath } from "../system/package-path.js";

export interface CorpusFile {
  /** The path within the corpus. */
  name: string;
  bytes: Uint8Array;
}

export interface Corpus {
  /** Where the files came from, in words. */
  origin: string;
  files: CorpusFile[];
}

/** Names a folder of files that are not in the repository. */
export const INPUTS_VARIABLE = "HUFFPACK_INPUTS";

const INSTALLED_PACKAGES = ["@bokuweb/zstd-wasm", "commander", "fflate", "pako"];
/** Says where a folder's files came from, and is not one of them. */
const SOURCES_FILE = "SOURCES.md";
const MIN_INSTALLED_FILE_BYTES = 32 * 1024;

/** Reads the non-empty files of `folder`. */
export function loadFolder(folder: string): Corpus {
  const files = readFolder(folder);
  if (files.length === 0) throw new Error(`${folder} holds no file with any bytes in it`);
  return { origin: `the folder ${basename(resolve(folder))}`, files };
}

/** The corpus for a run that names no folder. */
export function defaultCorpus(): Corpus {
  const origin = `installed packages (no folder was named, and ${INPUTS_VARIABLE} gives no corpus)`;
  return loadFromEnvironment("corpus") ?? { origin, files: installedFiles() };
}

/** Reads a subfolder of the folder that the environment names, if there is one. */
export function loadFromEnvironment(name: "corpus" | "arrays" | "messages"): Corpus | undefined {
  const inputs = process.env[INPUTS_VARIABLE];
  return inputs && existsSync(join(inputs, name)) ? loadFolder(join(inputs, name)) : undefined;
}

/** The largest file of each type in each of a few installed packages: code, prose, source maps and WebAssembly. */
export function installedFiles(): CorpusFile[] {
  return INSTALLED_PACKAGES.flatMap((packageName) => {
    const smallestFirst = readFolder(packagePath(`node_modules/${packageName}`), `${packageName}/`)
      .filter(({ bytes }) => bytes.length >= MIN_INSTALLED_FILE_BYTES)
      .sort((left, right) => left.bytes.length - right.bytes.length);
    return [...new Map(smallestFirst.map((file) => [extname(file.name), file])).values()];
  });
}

export function findFile(corpus: Corpus, fileName: string): CorpusFile | undefined {
  return corpus.files.find(({ name }) => basename(name) === fileName);
}

/** Links to files are read; links to folders are not followed, since they can form a loop. */
function readFolder(folder: string, namePrefix = ""): CorpusFile[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    const name = namePrefix + entry.name;
    if (entry.isDirectory()) return readFolder(path, `${name}/`);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0 || entry.name === SOURCES_FILE) return [];
    const contents = readFileSync(path);
    return [{ name, bytes: new Uint8Array(contents.buffer, contents.byteOffset, contents.length) }];
  });
}
