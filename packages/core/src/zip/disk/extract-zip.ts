import { closeSync, fstatSync, openSync } from "node:fs";
import { checkFlag, checkOutputLimit } from "../../arguments/options.js";
import type { RangeSource } from "../../arguments/range-source.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { paced } from "../../streams/pacing.js";
import { type OpenedEntry, openEntries, READ_BYTES } from "../api/open-zip.js";
import { checkFilter, readSettings } from "../api/read-options.js";
import type { UnzipOptions } from "../api/unzip.js";
import { checkReadable } from "../format/entry-decoder.js";
import { damagedEntry } from "../format/records.js";
import { Extraction } from "./extraction.js";
import { blobOf, checkPath, checkSignal, isPath } from "./files.js";
import { leavingLink, Places, stepsOfLink } from "./places.js";

export interface ExtractOptions extends UnzipOptions {
  /** Whether files and links that are already there may be replaced. By default one is an `EEXIST` error. */
  overwrite?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

const MAX_LINK_BYTES = 4096;

async function* checked(pieces: AsyncIterable<Uint8Array>, check: () => void): AsyncGenerator<Uint8Array, void> {
  for await (const piece of pieces) {
    check();
    yield piece;
  }
}

async function extract(
  entries: OpenedEntry[],
  target: string,
  extraction: Extraction,
  throwIfAborted: () => void,
): Promise<void> {
  const isWindows = process.platform === "win32";
  const places = new Places(isWindows);
  const placed = entries.map((entry) => ({
    entry,
    info: entry.info,
    path: places.add(entry.info.name, entry.info.kind),
  }));
  const links = [];
  for (const { entry, info, path } of placed) {
    if (info.kind === "folder" && info.size > 0) throw damagedEntry(info.name, "is a folder, but has data");
    if (info.kind !== "folder") checkReadable(info);
    if (info.kind !== "link") continue;
    if (info.size > MAX_LINK_BYTES) throw leavingLink(info.name);
    const linkTarget = decodeUtf8(await entry.bytes());
    links.push({ path, info, linkTarget, steps: stepsOfLink(path, linkTarget, isWindows) });
  }

  throwIfAborted();
  try {
    extraction.start(target);
    for (const [path, kind] of places.kinds) if (kind === "folder") await paced(() => extraction.addFolder(path));
    for (const { entry, info, path } of placed) {
      if (info.kind !== "file") continue;
      throwIfAborted();
      await extraction.addFile(
        path,
        info,
        info.size <= READ_BYTES ? await entry.bytes() : checked(entry.pieces(), throwIfAborted),
      );
    }
    for (const { path, info, linkTarget, steps } of links)
      await paced(() => extraction.addLink(path, info, linkTarget, steps));
    throwIfAborted();
    extraction.finish(placed.flatMap(({ path, info }) => (info.kind === "folder" ? [[path, info]] : [])));
  } catch (error) {
    extraction.undo();
    throw error;
  }
}

/**
 * Extracts a zip archive, given as a path or a `RangeSource`, into a folder, which is made if need be. Nothing is written
 * outside that folder, and after an error nothing new stays inside it.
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
  const settings = readSettings(options, Infinity);
  const { filter, overwrite = false, signal } = options;
  const [isWanted, throwIfAborted] = [checkFilter(filter), checkSignal(signal)];
  const [target, extraction] = [checkPath("folder", folder), new Extraction(checkFlag("overwrite", overwrite))];
  const descriptor = isPath(archive) ? openSync(archive, "r") : undefined;
  try {
    const source = descriptor === undefined ? (archive as RangeSource) : blobOf(descriptor, fstatSync(descriptor).size);
    const entries = (await openEntries(source, settings))[0].filter(({ info }) => isWanted(info));
    checkOutputLimit(
      entries.reduce((sum, { info }) => sum + info.size, 0),
      settings.maxOutputBytes,
    );
    await extract(entries, target, extraction, throwIfAborted);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
