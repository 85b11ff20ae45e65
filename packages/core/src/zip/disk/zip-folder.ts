import type { PackingOptions } from "../../archive/disk/options.js";
import { packFolder } from "../../archive/disk/pack-folder.js";
import { checkOptions, refuseCallback } from "../../arguments/options.js";
import { checked } from "../../disk/files.js";
import { ArchivePlan, type ZipOptions } from "../api/new-entries.js";
import { chunksOfSteps, streamedSteps } from "../api/zip-stream.js";
import { ZIP_RULES } from "./from-disk.js";
import { type PlainPasswordOption, passwordOf } from "./password.js";

export interface ZipFolderOptions extends Omit<ZipOptions, "password">, PlainPasswordOption, PackingOptions {}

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
  checkOptions(options);
  const plan = new ArchivePlan(options, passwordOf(options));
  await packFolder(folder, archive, options, ZIP_RULES, (entries, check) =>
    chunksOfSteps(plan, checked(streamedSteps(plan, entries), check)),
  );
}
