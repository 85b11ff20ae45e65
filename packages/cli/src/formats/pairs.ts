import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { fileError } from "../files/file-error.js";
import { realPath, systemPath, windowsDevice } from "../files/paths.js";
import type { PairNames } from "./format.js";

/** The two files of the huffh format. */
type Pair = [header: string, body: string];

const FIXED_NAMES: Pair = ["header.huffh", "body.huffb"];

export const PAIR_NAMES: PairNames = { ofSource: pairOfStem, toWrite: pairToWrite, toRead: pairToRead };

function isHalf(path: string): boolean {
  return /^\.huff[hb]$/i.test(extname(path));
}

function pairOfStem(stem: string): Pair {
  return [`${stem}.huffh`, `${stem}.huffb`];
}

/** The pair of a `.huffh` or `.huffb` path whose names differ in their last letter only, which keeps its case. */
function pairOfSameStem(path: string): Pair {
  const [header, body] = /[HB]$/.test(path) ? "HB" : "hb";
  return [path.slice(0, -1) + header, path.slice(0, -1) + body];
}

function usualPair(path: string): Pair {
  const name = basename(path);
  if (!FIXED_NAMES.includes(name)) return pairOfSameStem(path);
  const folder = path.slice(0, -name.length);
  return [folder + FIXED_NAMES[0], folder + FIXED_NAMES[1]];
}

/** The files to write for `-o PATH`, where PATH is either of them or their stem. */
function pairToWrite(path: string): Pair {
  if (isHalf(path)) return usualPair(path);
  const isSpecial =
    windowsDevice(path) !== undefined || statSync(systemPath(path), { throwIfNoEntry: false })?.isFile() === false;
  if (isSpecial || !path.endsWith(basename(path))) {
    throw fileError(path, "the huffh format is two files; name them with -o NAME");
  }
  return pairOfStem(path);
}

/** The pair that `path` belongs to. `header.huffh` goes with `body.huffb`, unless a file of its own stem is there. */
function pairToRead(path: string): Pair {
  if (!isHalf(path)) throw new Error("name the pair's .huffh or .huffb file");
  const pair = pairOfSameStem(path).every(exists) ? pairOfSameStem(path) : usualPair(path);
  const other = pair[0] === path ? pair[1] : pair[0];
  if (!exists(other)) throw new Error(`the other file of its pair, ${other}, is missing`);
  if (!statSync(systemPath(other)).isFile())
    throw new Error(`the other file of its pair, ${other}, is not a regular file`);
  return pair;
}

/** Remembers the files of pairs, even removed ones, so that a pair is restored once however its files are named. */
export class SeenPairs {
  readonly #paths = new Set<string>();

  add(pair: readonly string[]): void {
    for (const path of pair) this.#paths.add(fullPath(path));
  }

  has(path: string): boolean {
    return this.#paths.size > 0 && exists(dirname(path)) && this.#paths.has(fullPath(path));
  }
}

function exists(path: string): boolean {
  return existsSync(systemPath(path));
}

function fullPath(path: string): string {
  return join(realPath(dirname(path)), basename(path));
}
