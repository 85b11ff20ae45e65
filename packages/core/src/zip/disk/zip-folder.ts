import { closeSync, fchmodSync, fstatSync, lstatSync, openSync, renameSync } from "node:fs";
import { checkFlag } from "../../arguments/options.js";
import { HuffpackError } from "../../errors.js";
import { probe } from "../../host.js";
import { timed } from "../../streams/pacing.js";
import { ArchivePlan, type ZipOptions } from "../api/new-entries.js";
import { checkFilter } from "../api/read-options.js";
import { changed, chunksOfSteps, streamedSteps } from "../api/zip-stream.js";
import { quoted, type ZipKind } from "../format/records.js";
import { checked, checkPath, checkSignal, remove, temporaryBeside, writeAll } from "./files.js";
import { entriesOf, walk } from "./walk.js";

export interface ZipFolderOptions extends ZipOptions {
  /** What this gives false for is left out, and a folder with all that it holds. A folder's name ends in a slash. */
  filter?: ((entry: { readonly name: string; readonly kind: ZipKind }) => boolean) | undefined;
  /** With `false`, each entry gets `mtime` or no time in place of its own, so that equal trees give equal bytes. */
  times?: boolean | undefined;
  signal?: AbortSignal | undefined;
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
  const plan = new ArchivePlan(options);
  const { filter, times = true, signal } = options;
  const [throwIfAborted, hasTimes] = [checkSignal(signal), checkFlag("times", times)];
  const found = walk(checkPath("folder", folder), "", checkFilter(filter));
  const path = checkPath("archive", archive);
  const temporary = temporaryBeside(path);
  throwIfAborted();
  const old = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  // An archive that was private stays so.
  const oldMode = old?.isFile() ? Number(old.mode) & 0o777 : undefined;
  const descriptor = openSync(temporary, "wx", oldMode);
  try {
    try {
      if (oldMode !== undefined) probe(() => fchmodSync(descriptor, oldMode));
      const entries = entriesOf(found, {
        hasTimes,
        ownFiles: [fstatSync(descriptor, { bigint: true }), ...(old ? [old] : [])],
        onUnfit({ name }, cause): never {
          throw new HuffpackError("UNREPRESENTABLE", `${quoted(name)} ${cause}; leave it out with a filter`);
        },
        onChange({ name }): never {
          throw changed(name);
        },
      });
      for await (const chunk of chunksOfSteps(plan.kernels, checked(streamedSteps(plan, entries), throwIfAborted)))
        timed(() => writeAll(descriptor, chunk));
    } finally {
      closeSync(descriptor);
    }
    throwIfAborted();
    renameSync(temporary, path);
  } catch (error) {
    remove(temporary);
    throw error;
  }
}
