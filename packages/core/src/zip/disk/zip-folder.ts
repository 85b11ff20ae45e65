import {
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { checkFlag, checkOptions } from "../../arguments/options.js";
import { HuffpackError } from "../../errors.js";
import { timed } from "../../streams/pacing.js";
import type { ZipOptions } from "../api/new-entries.js";
import { checkFilter } from "../api/read-options.js";
import { archivePieces, type ZipStreamInput } from "../api/zip-stream.js";
import { quoted, type ZipKind } from "../format/records.js";
import { blobOf, checkPath, checkSignal, temporaryBeside, writeAll } from "./files.js";

export interface ZipFolderOptions extends ZipOptions {
  /** What this gives false for is left out, and a folder with all that it holds. A folder's name ends in a slash. */
  filter?: ((entry: { readonly name: string; readonly kind: ZipKind }) => boolean) | undefined;
  /** With `false`, each entry gets `mtime` or no time in place of its own, so that equal trees give equal bytes. */
  times?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

/** A larger file is read a slice at a time. */
const WHOLE_FILE_BYTES = 1 << 20;

interface Walk {
  readonly filter: NonNullable<ZipFolderOptions["filter"]>;
  readonly hasTimes: boolean;
  /** The archive, under its final and its temporary name. */
  readonly ownPaths: string[];
}

function unrepresentable(name: string, cause: string): HuffpackError {
  return new HuffpackError("UNREPRESENTABLE", `${quoted(name)} ${cause}; leave it out with a filter`);
}

/** Gives what a folder holds, sorted by name, each folder before its contents. Links are not followed. */
function* entriesIn(folder: string, prefix: string, walk: Walk): Generator<ZipStreamInput, void> {
  const children = timed(() => readdirSync(folder, { withFileTypes: true }));
  for (const child of children.sort((first, second) => (first.name < second.name ? -1 : 1))) {
    const path = join(folder, child.name);
    const kind = child.isDirectory() ? "folder" : child.isSymbolicLink() ? "link" : "file";
    const name = prefix + child.name + (kind === "folder" ? "/" : "");
    if (walk.ownPaths.includes(path) || !walk.filter({ name, kind })) continue;
    if (name.includes("\\")) throw unrepresentable(name, "has a backslash, which zip readers take for a slash");
    const stats = lstatSync(path, { throwIfNoEntry: !child.name.includes("\ufffd") });
    if (stats === undefined) throw unrepresentable(name, "has a name that is not UTF-8");
    const entry = { name, kind, mode: stats.mode, mtime: walk.hasTimes ? stats.mtime : undefined } as const;
    if (kind === "folder") {
      yield entry;
      yield* entriesIn(path, name, walk);
    } else if (kind === "link") {
      yield { ...entry, data: readlinkSync(path, "buffer") };
    } else if (!stats.isFile()) {
      throw unrepresentable(name, "is a pipe, socket or device");
    } else if (stats.size < WHOLE_FILE_BYTES) {
      yield { ...entry, data: timed(() => readFileSync(path)) };
    } else {
      const descriptor = openSync(path, "r");
      try {
        const before = fstatSync(descriptor);
        yield { ...entry, data: blobOf(descriptor, before.size) };
        const after = fstatSync(descriptor);
        if (after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
          throw new HuffpackError("SOURCE_CHANGED", `${quoted(name)} changed while it was read`);
        }
      } finally {
        closeSync(descriptor);
      }
    }
  }
}

/**
 * Packs what a folder holds into a zip file, with its modes, times, links and empty folders. A file that is already
 * there is replaced, but only once the archive is complete.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` for something that zip cannot hold, and `SOURCE_CHANGED`.
 * @throws {TypeError | RangeError} For a bad argument. Errors of the file system are passed on.
 * @example
 * await zipFolder("site", "site.zip", { filter: ({ name }) => name !== ".git/" });
 */
export async function zipFolder(
  folder: string | URL,
  archive: string | URL,
  options: ZipFolderOptions = {},
): Promise<void> {
  checkOptions(options);
  const { filter, times = true, signal } = options;
  const throwIfAborted = checkSignal(signal);
  const given = checkPath("archive", archive);
  const path = join(realpathSync(dirname(given)), basename(given));
  const temporary = temporaryBeside(path);
  const walk = { filter: checkFilter(filter), hasTimes: checkFlag("times", times), ownPaths: [path, temporary] };
  const pieces = archivePieces(entriesIn(realpathSync(checkPath("folder", folder)), "", walk), options);
  throwIfAborted();
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      for await (const piece of pieces) {
        throwIfAborted();
        timed(() => writeAll(descriptor, piece));
      }
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
