// Whether two names lead to one file. Equal inode numbers are only a hint: network drives give every file 0, and FAT on
// macOS gives all empty files one number.
import { type BigIntStats, fstatSync, futimesSync } from "node:fs";
import { probe } from "../host.js";
import { realPath } from "./paths.js";

/** A file as it was once seen. One that is only open, such as standard output, has no path. */
export interface SeenFile {
  readonly stats: BigIntStats;
  readonly path?: string | undefined;
}

/** Different numbers do prove that two files differ. */
export function mayBeSame(first: BigIntStats, second: BigIntStats): boolean {
  return first.dev === second.dev && first.ino === second.ino;
}

function lookAlike(first: BigIntStats, second: BigIntStats): boolean {
  const traits = ["dev", "ino", "mode", "size", "mtimeNs", "ctimeNs", "birthtimeNs"] as const;
  return traits.every((trait) => first[trait] === second[trait]);
}

export function isSamePath(first: string, second: string): boolean {
  return probe(() => realPath(first) === realPath(second)) === true;
}

/** Hard links and mounts give a file several real paths, and then all else about it must agree. */
export function isSameFile(first: SeenFile, second: SeenFile): boolean {
  if (!mayBeSame(first.stats, second.stats)) return false;
  if (first.path === undefined || second.path === undefined) return lookAlike(first.stats, second.stats);
  // Empty files that were made together agree in everything, and have nothing to lose.
  return isSamePath(first.path, second.path) || (first.stats.size > 0n && lookAlike(first.stats, second.stats));
}

/** Whether an open file is the one that we are writing. If it looks so, ours gets another time, which it must follow. */
export function isOwnOutput(descriptor: number, output: number): boolean {
  const agree = (): boolean => lookAlike(fstatSync(descriptor, { bigint: true }), fstatSync(output, { bigint: true }));
  if (!agree()) return false;
  const { atime, mtime } = fstatSync(output);
  probe(() => futimesSync(output, atime, new Date(mtime.getTime() - 86_400_000)));
  const follows = agree();
  probe(() => futimesSync(output, atime, mtime));
  return follows;
}
