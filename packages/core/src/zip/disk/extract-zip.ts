import { closeSync, fstatSync, openSync } from "node:fs";
import { extractAll } from "../../archive/disk/extract-all.js";
import { checkEntries } from "../../archive/disk/layout.js";
import { diskSettings, type ExtractingOptions, extractingRules } from "../../archive/disk/options.js";
import { roomIn } from "../../archive/disk/room.js";
import { checkFilter } from "../../archive/entries.js";
import { checkOptions, refuseCallback } from "../../arguments/options.js";
import type { RangeSource } from "../../arguments/range-source.js";
import { blobOf, checkPath, isPath } from "../../disk/files.js";
import { probe } from "../../host.js";
import { readSettings } from "../api/read-options.js";
import type { UnzipOptions } from "../api/unzip.js";
import { chooseEntries } from "./chosen-entries.js";
import { withAllMethods } from "./methods.js";
import { type PlainPasswordOption, passwordOf } from "./password.js";

export interface ExtractOptions extends Omit<UnzipOptions, "password">, PlainPasswordOption, ExtractingOptions {}

/**
 * Extracts a zip archive, given as a path or a `RangeSource`, into a folder, which is made if need be. Nothing is written
 * outside that folder, and after an error nothing new stays inside it, unless that error is a failure to delete.
 *
 * @throws {HuffpackError} As `unzip` does, and `UNSAFE_NAME` for an entry that would leave the folder or land on another.
 * @throws {TypeError | RangeError} For a bad argument. Errors of the file system are passed on.
 * @example
 * await extractZip("upload.zip", "unpacked", { maxOutputBytes: 1e9 });
 */
export async function extractZip(
  archive: string | URL | RangeSource,
  folder: string | URL,
  options: ExtractOptions = {},
  callback?: never,
): Promise<void> {
  refuseCallback(options, callback);
  checkOptions(options);
  const settings = withAllMethods(readSettings(options, Infinity, passwordOf(options)));
  const [rules, { excluded, throwIfAborted }] = [extractingRules(options), diskSettings(options)];
  const isWanted = checkFilter(options.filter);
  const target = checkPath("folder", folder);
  const path = isPath(archive) ? checkPath("archive", archive) : undefined;
  throwIfAborted();
  const descriptor = path === undefined ? undefined : openSync(path, "r");
  try {
    const stats = descriptor === undefined ? undefined : fstatSync(descriptor, { bigint: true });
    const source = descriptor === undefined ? (archive as RangeSource) : blobOf(descriptor, Number(stats?.size));
    const { entries, directory } = await chooseEntries(
      source,
      settings,
      ({ info }) => !excluded?.matches(info.name) && isWanted(info),
    );
    const foreseenFolders = await checkEntries(directory.entries, rules);
    const room = { maxOutputBytes: settings.hasOwnLimit ? settings.maxOutputBytes : -1, limitName: "maxOutputBytes" };
    roomIn(target, room)(directory.totalBytes);
    const own = stats && { path, stats };
    await extractAll(entries, target, { ...rules, archive: own, room, foreseenFolders, check: throwIfAborted });
  } finally {
    // It was only read, so a failure here says nothing against the result.
    if (descriptor !== undefined) probe(() => closeSync(descriptor));
  }
}
