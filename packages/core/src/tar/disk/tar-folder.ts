import type { PackingOptions } from "../../archive/disk/options.js";
import { packFolder } from "../../archive/disk/pack-folder.js";
import { refuseCallback } from "../../arguments/options.js";
import type { WriteOptions } from "../../codec.js";
import { checked, checkPath } from "../../disk/files.js";
import { throughCoder } from "../../streams/through-coder.js";
import type { TarOptions } from "../api/new-entries.js";
import { chunksFromDisk, TAR_RULES } from "./from-disk.js";
import { wrappingOfName } from "./wrappings.js";

export interface TarFolderOptions extends TarOptions, PackingOptions, WriteOptions {}

/**
 * Packs what a folder holds into a tar file, with its modes, times, links, hard links and empty folders. The file's ending
 * chooses the codec. A file that is already there is replaced, but only once the archive is complete. Nobody can read the
 * archive who cannot read the folder.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` for a pipe, socket or device, and `SOURCE_CHANGED`.
 * @throws {TypeError | RangeError} For a bad argument. Errors of the file system are passed on.
 * @example
 * await tarFolder("site", "site.tar.gz", { exclude: [".git", "*.log"] });
 */
export async function tarFolder(
  folder: string | URL,
  archive: string | URL,
  options: TarFolderOptions = {},
  callback?: never,
): Promise<void> {
  refuseCallback(options, callback);
  const write = chunksFromDisk(options);
  const codec = wrappingOfName(checkPath("archive", archive));
  const encoder = codec?.encoder({ level: options.level ?? codec.levels.forFiles, backend: options.backend });
  await packFolder(folder, archive, options, TAR_RULES, (entries, check) => {
    const chunks = checked(write(entries), check);
    return codec && encoder ? throughCoder(chunks, encoder, codec.pieceBytes) : chunks;
  });
}
