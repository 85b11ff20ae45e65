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
import { pathFromBytes, systemPath } from "../../disk/paths.js";
import { isOwnOutput, isSamePath } from "../../disk/same-file.js";
import { isWindows } from "../../host.js";
import { timed } from "../../streams/pacing.js";
import type { TreeKind } from "../entries.js";

/** A larger file is read a slice at a time. */
const WHOLE_FILE_BYTES = 1 << 20;
/** A file may have become a link or a pipe since it was listed. Windows has neither flag. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export interface Found {
  readonly path: string;
  /** Its name in the archive. That of a folder ends in a slash. */
  readonly name: string;
  readonly kind: TreeKind;
  /** A pipe, socket or device, whose kind is given as a file. */
  readonly isSpecial: boolean;
}

export interface WalkRules {
  filter(entry: { readonly name: string; readonly kind: TreeKind }): boolean;
  /** A name that comes before all others, if it is at the archive's top. */
  readonly firstName?: string | undefined;
}

type FileType = Pick<Dirent, "isFile" | "isDirectory" | "isSymbolicLink">;
type Child = [name: string, type: FileType];

/** Node replaces the bytes of a name that are not UTF-8, and the name that results leads nowhere. */
function childrenOf(folder: string): Child[] {
  const children = readdirSync(systemPath(folder), { withFileTypes: true });
  if (!children.some(({ name }) => name.includes("\ufffd"))) return children.map((child) => [child.name, child]);
  const exact = readdirSync(systemPath(folder), { withFileTypes: true, encoding: "buffer" });
  return exact.map((child) => [pathFromBytes(child.name), child]);
}

/** Gives a path under `name`, and all below it, sorted. With an empty name, a folder gives only what it holds. */
export function* walk(path: string, name: string, rules: WalkRules, listed?: FileType): Generator<Found, void> {
  let prefix = "";
  if (name !== "") {
    // On Windows, a listing shows every reparse point as a link, and so each file that OneDrive looks after.
    const type = listed?.isSymbolicLink()
      ? (lstatSync(systemPath(path), { throwIfNoEntry: false }) ?? listed)
      : (listed ?? lstatSync(systemPath(path)));
    const kind = type.isDirectory() ? "folder" : type.isSymbolicLink() ? "link" : "file";
    prefix = kind === "folder" ? `${name}/` : name;
    if (!rules.filter({ name: prefix, kind })) return;
    yield { path, name: prefix, kind, isSpecial: kind === "file" && !type.isFile() };
    if (kind !== "folder") return;
  }
  const children = timed(() => childrenOf(path));
  const keyOf = ([child]: Child): string => (prefix === "" && child === rules.firstName ? "" : child);
  // `join` would cancel "link/..", and so name another folder.
  const folder = path.endsWith(sep) ? path : path + sep;
  for (const [child, type] of children.sort((first, second) => (keyOf(first) < keyOf(second) ? -1 : 1)))
    if (!isTemporaryName(child)) yield* walk(folder + child, prefix + child, rules, type);
}

export interface ReadEntry {
  readonly name: string;
  readonly kind: TreeKind | "hardlink";
  readonly mode: number;
  readonly mtime: Date | undefined;
  /** A file's contents, a link's target, or the name of a hard link's file. */
  readonly data: Uint8Array | BlobLike | string | undefined;
}

/** What a format asks of the entries that are read for it. */
export interface FormatRules {
  /** The file that must come first if it is at the top, and that makes a folder a document, such as an EPUB. */
  readonly documentMark?: string;
  readonly keepsHardLinks: boolean;
  /** Why the format cannot hold a name, if so. */
  faultOfName(name: string): string | undefined;
}

export interface ReadRules {
  readonly hasTimes: boolean;
  /** The archive itself, which is left out: its path, or its descriptor if that is all that is known of it. */
  readonly output: string | number;
  /** Hears of what cannot be packed. If this returns, that is left out. */
  onUnfit(found: Found, cause: string): void;
  onChange(found: Found): void;
}

/** Reads each entry when it is asked for. A large file stays open until the next is. */
export function* entriesOf(all: Iterable<Found>, format: FormatRules, rules: ReadRules): Generator<ReadEntry, void> {
  const mtimeOf = (stats: Stats): Date | undefined => (rules.hasTimes ? new Date(stats.mtimeMs) : undefined);
  const isOutput = outputTest(rules.output);
  const firstNames = new Map<string, string>();
  for (const found of all) {
    const { path, name, kind } = found;
    const cause = found.isSpecial ? "is a pipe, socket or device" : format.faultOfName(name);
    if (cause !== undefined) {
      rules.onUnfit(found, cause);
    } else if (kind !== "file") {
      const stats = lstatSync(systemPath(path));
      const data = kind === "link" ? readlinkSync(systemPath(path), { encoding: "buffer" }) : undefined;
      yield { name, kind, mode: storedMode(stats.mode, kind), mtime: mtimeOf(stats), data };
    } else {
      const descriptor = openSync(systemPath(path), READ_FLAGS);
      try {
        const stats = fstatSync(descriptor);
        if (isOutput(path, descriptor, stats)) continue;
        if (!stats.isFile()) {
          rules.onChange(found);
          continue;
        }
        const original = format.keepsHardLinks && stats.nlink > 1 ? firstNameOf(descriptor, name, firstNames) : name;
        if (original !== name) {
          yield { name, kind: "hardlink", mode: storedMode(stats.mode, kind), mtime: mtimeOf(stats), data: original };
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
function storedMode(mode: number, kind: TreeKind): number {
  if (!isWindows()) return mode;
  return kind === "file" ? mode & 0o644 : kind === "folder" ? 0o755 : 0o777;
}

/** Gives the name under which an open file was first met. Network drives may number all files 0, so more must agree. */
function firstNameOf(descriptor: number, name: string, firstNames: Map<string, string>): string {
  const { dev, ino, size, mtimeNs, ctimeNs } = fstatSync(descriptor, { bigint: true });
  const key = [dev, ino, size, mtimeNs, ctimeNs].join();
  if (ino !== 0n && !firstNames.has(key)) firstNames.set(key, name);
  return firstNames.get(key) ?? name;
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
