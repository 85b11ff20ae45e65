import { closeSync, fstatSync, openSync } from "node:fs";
import { checkFlag, checkOptions } from "../../arguments/options.js";
import type { RangeSource } from "../../arguments/range-source.js";
import { probe } from "../../host.js";
import type { UnzipOptions } from "../api/unzip.js";
import { chooseEntries } from "./chosen-entries.js";
import { Extraction } from "./extraction.js";
import { blobOf, checkPath, checkSignal, isPath, type OnLeftover } from "./files.js";

export interface ExtractOptions extends UnzipOptions {
  /** Whether files and links that are already there may be replaced. By default one is an `EEXIST` error. */
  overwrite?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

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
): Promise<void> {
  checkOptions(options);
  const { overwrite = false, signal } = options;
  const [mayOverwrite, check] = [checkFlag("overwrite", overwrite), checkSignal(signal)];
  const target = checkPath("folder", folder);
  check();
  const descriptor = isPath(archive) ? openSync(checkPath("archive", archive), "r") : undefined;
  try {
    const stats = descriptor === undefined ? undefined : fstatSync(descriptor, { bigint: true });
    const source = descriptor === undefined ? (archive as RangeSource) : blobOf(descriptor, Number(stats?.size));
    let leftover: unknown;
    const onLeftover: OnLeftover = (_path, _problem, cause) => {
      leftover ??= cause;
    };
    const extraction = new Extraction({ mayOverwrite, archive: stats, check, onLeftover });
    await extraction.run(await chooseEntries(source, options), target);
    if (leftover !== undefined) throw leftover;
  } finally {
    // It was only read, so a failure here says nothing against the result.
    if (descriptor !== undefined) probe(() => closeSync(descriptor));
  }
}
