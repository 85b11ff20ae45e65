// Finds what a folder holds, and reads it as entries for the writer. Links are never followed.
import {
  type BigIntStats,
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
import { sep } from "node:path";
import { timed } from "../../streams/pacing.js";
import type { ZipStreamInput } from "../api/zip-stream.js";
import type { ZipKind } from "../format/records.js";
import { blobOf, identityOf } from "./files.js";

/** A larger file is read a slice at a time. */
const WHOLE_FILE_BYTES = 1 << 20;
/** A file may have become a link or a pipe since it was listed. Windows has neither flag. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export interface Found {
  readonly path: string;
  /** Its name in the archive. That of a folder ends in a slash. */
  readonly name: string;
  readonly kind: ZipKind;
  /** A pipe, socket or device, whose kind is given as a file. */
  readonly isSpecial: boolean;
}

export type FoundFilter = (entry: { readonly name: string; readonly kind: ZipKind }) => boolean;

/** Gives a path under `name`, and all below it, sorted. With an empty name, a folder gives only what it holds. */
export function* walk(path: string, name: string, filter: FoundFilter, type?: Dirent): Generator<Found, void> {
  let prefix = "";
  if (name !== "") {
    const stats = type ?? lstatSync(path);
    const kind = stats.isDirectory() ? "folder" : stats.isSymbolicLink() ? "link" : "file";
    prefix = kind === "folder" ? `${name}/` : name;
    if (!filter({ name: prefix, kind })) return;
    yield { path, name: prefix, kind, isSpecial: kind === "file" && !stats.isFile() };
    if (kind !== "folder") return;
  }
  const children = timed(() => readdirSync(path, { withFileTypes: true }));
  // `join` would cancel "link/..", and so name another folder.
  const folder = path.endsWith(sep) ? path : path + sep;
  for (const child of children.sort((first, second) => (first.name < second.name ? -1 : 1)))
    yield* walk(folder + child.name, prefix + child.name, filter, child);
}

export interface ReadRules {
  readonly hasTimes: boolean;
  /** The archive itself, which is left out. */
  readonly ownFiles: readonly BigIntStats[];
  /** Hears of what zip cannot hold. If this returns, that is left out. */
  onUnfit(found: Found, cause: string): void;
  onChange(found: Found): void;
}

/** Reads each entry when it is asked for. A large file stays open until the next is. */
export function* entriesOf(all: Iterable<Found>, rules: ReadRules): Generator<ZipStreamInput, void> {
  const mtimeOf = (stats: Stats): Date | undefined => (rules.hasTimes ? new Date(stats.mtimeMs) : undefined);
  for (const found of all) {
    const { path, name, kind } = found;
    const cause = unfitnessOf(found);
    if (cause !== undefined) {
      rules.onUnfit(found, cause);
    } else if (kind !== "file") {
      const stats = lstatSync(path);
      const data = kind === "link" ? readlinkSync(path, "buffer") : undefined;
      yield { name, kind, mode: stats.mode, mtime: mtimeOf(stats), data };
    } else {
      const descriptor = openSync(path, READ_FLAGS);
      try {
        const stats = fstatSync(descriptor);
        if (isOwn(descriptor, stats, rules)) continue;
        if (!stats.isFile()) {
          rules.onChange(found);
          continue;
        }
        const isSmall = stats.size < WHOLE_FILE_BYTES;
        const data = isSmall ? timed(() => readWhole(descriptor, stats.size)) : blobOf(descriptor, stats.size);
        yield { name, kind, mode: stats.mode, mtime: mtimeOf(stats), data };
        const after = isSmall ? stats : fstatSync(descriptor);
        if (after.size !== stats.size || after.mtimeMs !== stats.mtimeMs) rules.onChange(found);
      } finally {
        closeSync(descriptor);
      }
    }
  }
}

function unfitnessOf({ path, name, isSpecial }: Found): string | undefined {
  if (isSpecial) return "is a pipe, socket or device";
  if (name.includes("\\")) return "has a backslash, which zip readers take for a slash";
  if (/^[a-z]:/i.test(name)) return "starts like the name of a drive, which zip readers refuse";
  // Node replaces the bytes that are not UTF-8, and the name that results leads nowhere.
  const isMisread = name.includes("\ufffd") && lstatSync(path, { throwIfNoEntry: false }) === undefined;
  return isMisread ? "has a name that is not UTF-8" : undefined;
}

/** Exact numbers take longer to get, so the rounded ones are compared first. */
function isOwn(descriptor: number, { ino }: Stats, { ownFiles }: ReadRules): boolean {
  return ownFiles.some(
    (own) => Number(own.ino) === ino && identityOf(own) === identityOf(fstatSync(descriptor, { bigint: true })),
  );
}

/** One read gets the file and shows that it ends there, unless its size was wrong. */
function readWhole(descriptor: number, size: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(size + 1);
  return readSync(descriptor, bytes, 0, size + 1, 0) === size ? bytes.subarray(0, size) : readFileSync(descriptor);
}
