// Finds what a folder holds, and reads it as entries for the writer. Links are never followed.
import {
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  type Stats,
} from "node:fs";
import { basename, dirname, sep } from "node:path";
import type { BlobLike } from "../../arguments/range-source.js";
import { blobOf, isTemporaryName } from "../../disk/files.js";
import { isOwnOutput, isSamePath } from "../../disk/same-file.js";
import { isWindows } from "../../host.js";
import { timed } from "../../streams/pacing.js";
import type { EntryKind } from "../entries.js";

/** A larger file is read a slice at a time. */
const WHOLE_FILE_BYTES = 1 << 20;
/** A file may have become a link or a pipe since it was listed. Windows has neither flag. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export interface Found {
  readonly path: string;
  /** Its name in the archive. That of a folder ends in a slash. */
  readonly name: string;
  readonly kind: EntryKind;
  /** A pipe, socket or device, whose kind is given as a file. */
  readonly isSpecial: boolean;
}

export interface WalkRules {
  filter(entry: { readonly name: string; readonly kind: EntryKind }): boolean;
  /** A name that comes before all others, if it is at the archive's top. */
  readonly firstName?: string | undefined;
}

/** Gives a path under `name`, and all below it, sorted. With an empty name, a folder gives only what it holds. */
export function* walk(path: string, name: string, rules: WalkRules, listed?: Dirent): Generator<Found, void> {
  let prefix = "";
  if (name !== "") {
    // On Windows, a listing shows every reparse point as a link, and so each file that OneDrive looks after.
    const type = listed?.isSymbolicLink()
      ? (lstatSync(path, { throwIfNoEntry: false }) ?? listed)
      : (listed ?? lstatSync(path));
    const kind = type.isDirectory() ? "folder" : type.isSymbolicLink() ? "link" : "file";
    prefix = kind === "folder" ? `${name}/` : name;
    if (!rules.filter({ name: prefix, kind })) return;
    yield { path, name: prefix, kind, isSpecial: kind === "file" && !type.isFile() };
    if (kind !== "folder") return;
  }
  const children = timed(() => readdirSync(path, { withFileTypes: true }));
  const keyOf = (child: Dirent): string => (prefix === "" && child.name === rules.firstName ? "" : child.name);
  // `join` would cancel "link/..", and so name another folder.
  const folder = path.endsWith(sep) ? path : path + sep;
  for (const child of children.sort((first, second) => (keyOf(first) < keyOf(second) ? -1 : 1)))
    if (!isTemporaryName(child.name)) yield* walk(folder + child.name, prefix + child.name, rules, child);
}

export interface ReadEntry {
  readonly name: string;
  readonly kind: EntryKind;
  readonly mode: number;
  readonly mtime: Date | undefined;
  /** A file's contents, or a link's target. */
  readonly data: Uint8Array | BlobLike | undefined;
}

export interface ReadRules {
  readonly hasTimes: boolean;
  /** The archive itself, which is left out: its path, or its descriptor if that is all that is known of it. */
  readonly output: string | number;
  /** Why the format cannot hold a name, if so. */
  faultOfName(name: string): string | undefined;
  /** Hears of what cannot be packed. If this returns, that is left out. */
  onUnfit(found: Found, cause: string): void;
  onChange(found: Found): void;
}

/** Reads each entry when it is asked for. A large file stays open until the next is. */
export function* entriesOf(all: Iterable<Found>, rules: ReadRules): Generator<ReadEntry, void> {
  const mtimeOf = (stats: Stats): Date | undefined => (rules.hasTimes ? new Date(stats.mtimeMs) : undefined);
  const isOutput = outputTest(rules.output);
  for (const found of all) {
    const { path, name, kind } = found;
    const cause = unfitnessOf(found) ?? rules.faultOfName(name);
    if (cause !== undefined) {
      rules.onUnfit(found, cause);
    } else if (kind !== "file") {
      const stats = lstatSync(path);
      const data = kind === "link" ? readlinkSync(path, { encoding: "buffer" }) : undefined;
      yield { name, kind, mode: storedMode(stats.mode, kind), mtime: mtimeOf(stats), data };
    } else {
      const descriptor = openSync(path, READ_FLAGS);
      try {
        const stats = fstatSync(descriptor);
        if (isOutput(path, descriptor, stats)) continue;
        if (!stats.isFile()) {
          rules.onChange(found);
          continue;
        }
        const isSmall = stats.size < WHOLE_FILE_BYTES;
        const data = isSmall ? timed(() => readWhole(descriptor, stats.size)) : blobOf(descriptor, stats.size);
        yield { name, kind, mode: storedMode(stats.mode, kind), mtime: mtimeOf(stats), data };
        const after = isSmall ? stats : fstatSync(descriptor);
        if (after.size !== stats.size || after.mtimeMs !== stats.mtimeMs) rules.onChange(found);
      } finally {
        closeSync(descriptor);
      }
    }
  }
}

/** Windows knows only whether a file is read-only. Node shows the rest as open to all, and no folder as one to enter. */
function storedMode(mode: number, kind: EntryKind): number {
  if (!isWindows()) return mode;
  return kind === "file" ? mode & 0o644 : kind === "folder" ? 0o755 : 0o777;
}

function unfitnessOf({ path, name, isSpecial }: Found): string | undefined {
  if (isSpecial) return "is a pipe, socket or device";
  // Node replaces the bytes that are not UTF-8, and the name that results leads nowhere.
  const isMisread = name.includes("\ufffd") && lstatSync(path, { throwIfNoEntry: false }) === undefined;
  return isMisread ? "has a name that is not UTF-8" : undefined;
}

/** The true tests take several calls, so each is made only for a file that has the output's name or number. */
function outputTest(output: string | number): (path: string, descriptor: number, stats: Stats) => boolean {
  if (typeof output === "number") {
    const { ino } = fstatSync(output);
    return (_path, descriptor, stats) => stats.ino === ino && isOwnOutput(descriptor, output);
  }
  const nameOf = (path: string): string => basename(path).normalize().toLowerCase();
  const ownName = nameOf(output);
  return (path) => nameOf(path) === ownName && isSamePath(dirname(path), dirname(output)) && isSamePath(path, output);
}

/** One read gets the file and shows that it ends there, unless its size was wrong. */
function readWhole(descriptor: number, size: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(size + 1);
  return readSync(descriptor, bytes, 0, size + 1, 0) === size ? bytes.subarray(0, size) : readFileSync(descriptor);
}
