import { writeArchiveFile } from "../../archive/disk/archive-file.js";
import { diskSettings, type PackingOptions } from "../../archive/disk/options.js";
import { entriesOf, walk } from "../../archive/disk/walk.js";
import { changed, checkFilter, quoted } from "../../archive/entries.js";
import { checkFlag, refuseCallback } from "../../arguments/options.js";
import { checked, checkPath, writeAll } from "../../disk/files.js";
import { HuffpackError } from "../../errors.js";
import { timed } from "../../streams/pacing.js";
import { ArchivePlan, faultOfName, type ZipOptions } from "../api/new-entries.js";
import { chunksOfSteps, streamedSteps } from "../api/zip-stream.js";
import { MIMETYPE } from "../format/records.js";

export interface ZipFolderOptions extends ZipOptions, PackingOptions {}

/**
 * Packs what a folder holds into a zip file, with its modes, times, links and empty folders. A file that is already
 * there is replaced, but only once the archive is complete. Nobody can read the archive who cannot read the folder.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` for something that zip cannot hold, and `SOURCE_CHANGED`.
 * @throws {TypeError | RangeError} For a bad argument. Errors of the file system are passed on.
 * @example
 * await zipFolder("site", "site.zip", { exclude: [".git", "*.log"] });
 */
export async function zipFolder(
  folder: string | URL,
  archive: string | URL,
  options: ZipFolderOptions = {},
  callback?: never,
): Promise<void> {
  refuseCallback(options, callback);
  const plan = new ArchivePlan(options);
  const { excluded, throwIfAborted } = diskSettings(options);
  const { filter, times = true } = options;
  const [isWanted, hasTimes] = [checkFilter(filter), checkFlag("times", times)];
  const [root, output] = [checkPath("folder", folder), checkPath("archive", archive)];
  const isExcluded = excluded?.matcherBelow(root, "");
  const found = walk(root, "", {
    filter: (entry) => !isExcluded?.(entry.name) && isWanted(entry),
    firstName: MIMETYPE,
  });
  const entries = entriesOf(found, {
    hasTimes,
    output,
    faultOfName,
    onUnfit({ name }, cause): never {
      throw new HuffpackError("UNREPRESENTABLE", `${quoted(name)} ${cause}; leave it out with exclude or filter`);
    },
    onChange({ name }): never {
      throw changed(name);
    },
  });
  throwIfAborted();
  await writeArchiveFile(
    output,
    root,
    async (descriptor) => {
      for await (const chunk of chunksOfSteps(plan, checked(streamedSteps(plan, entries), throwIfAborted)))
        timed(() => writeAll(descriptor, chunk));
    },
    throwIfAborted,
  );
}
