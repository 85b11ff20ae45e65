// Extracts an archive into a folder. The library does the work, and this file says where and tidies up.
import { fsyncSync, lstatSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, relative } from "node:path";
import { Extraction, type ExtractionRules } from "#core/archive/disk/extraction.js";
import { checkFreeSpace } from "#core/archive/disk/free-space.js";
import { checkEntries } from "#core/archive/disk/layout.js";
import type { ArchiveEntry } from "#core/archive/entries.js";
import { cleanPath, stepsOf } from "#core/archive/names.js";
import { isTemporaryName } from "#core/disk/files.js";
import type { CodingOptions } from "../coding/options.js";
import { errorCode, FileError, fileError, onFile, reasonOf } from "../files/file-error.js";
import { alreadyExists, syncFolder } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { isFileName, lastPartOf, pathFromBytes, systemPath } from "../files/paths.js";
import { reportLeftover, undoingOnSignal } from "../files/temporary-files.js";
import { type ChosenEntries, compareEntry, warnOfGuessedNames, withEntries } from "../formats/archive-reading.js";
import type { Archive, Format } from "../formats/format.js";
import { describeForeign, restoredPath } from "../formats/recognise.js";
import { handleSignals } from "../terminal/descriptors.js";
import { someOf, warn } from "../terminal/notices.js";
import { Watch } from "./watch.js";

interface Destination {
  /** The folder that the entries' names start from. */
  readonly target: string;
  /** What the user will find. */
  readonly shown: string;
  readonly linkFolder?: string;
}

/** Keeps track of whether an archive has just one thing at its top. */
class Top {
  name: string | undefined;
  isAlone = true;

  add({ info: { name, kind }, exactName }: ArchiveEntry): void {
    // The top is a name on the disk.
    const steps = stepsOf(exactName === undefined ? name : cleanPath(pathFromBytes(exactName))[0]);
    if (steps.length === 0) return;
    this.name ??= steps[0];
    if (steps[0] !== this.name || (kind === "link" && steps.length === 1)) this.isAlone = false;
  }
}

function destinationOf(archive: string, top: Top, options: CodingOptions): Destination {
  if (options.output !== undefined) return { target: options.output, shown: options.output };
  if (top.name !== undefined && top.isAlone) {
    const shown = archive.slice(0, -basename(archive).length) + top.name;
    return { target: dirname(archive), shown, linkFolder: top.name };
  }
  const target = restoredPath(archive, options) ?? archive.slice(0, archive.length - extname(archive).length);
  if (target === archive || !isFileName(lastPartOf(target)))
    throw new Error("its name gives none for a folder, so name one with -o");
  if (lstatSync(systemPath(target), { throwIfNoEntry: false })?.isSymbolicLink())
    throw fileError(target, "is a symbolic link, which is followed only if you give it to -o");
  return { target, shown: target };
}

/** Restates an error of the file system with the file that it is about. */
function restated(error: unknown, options: CodingOptions): unknown {
  const { path, dest: second = path, syscall } = error as NodeJS.ErrnoException & { dest?: string };
  const dest = syscall === "rename" && isTemporaryName(lastPartOf(second ?? "")) ? path : second;
  if (error instanceof FileError || dest === undefined) return error;
  const nearby = relative(".", dest) || ".";
  const name = nearby.startsWith("..") || isAbsolute(options.output ?? "") ? dest : nearby;
  if (errorCode(error) !== "EEXIST") return fileError(name, error);
  if (syscall === "mkdir") return fileError(name, "is in the way of a folder, and is not replaced");
  const stats = lstatSync(dest, { throwIfNoEntry: false });
  // The error has lost the bytes of a name that is not UTF-8.
  if (stats === undefined || stats.isFile() || stats.isSymbolicLink()) return alreadyExists(name);
  return fileError(name, "is not a regular file, so is not replaced");
}

/** Why the archive holds more than will be on the disk, or is not ours to remove. */
function reasonToKeep(input: Input, { isPartial, choice }: ChosenEntries): string | undefined {
  if (!lstatSync(systemPath(input.path)).isFile()) return "--rm only removes a regular file";
  if (isPartial()) return "some of its entries were left out";
  return choice.contestedNames.length > 0 ? "it holds copies that were not extracted" : undefined;
}

/** What `--rm` demands of each file. */
async function verify(descriptor: number, entry: ArchiveEntry): Promise<void> {
  const { name } = entry.info;
  await compareEntry(entry, { name, descriptor }).catch((error: unknown) => {
    throw new Error(`${name} does not match it (${reasonOf(error)}), so it was kept and nothing was written`);
  });
  onFile(name, () => fsyncSync(descriptor));
}

/** Only in Node is a descriptor known to stand for the same file in every thread. */
function mayShareFiles({ threads }: CodingOptions): boolean {
  return threads !== 1 && process.versions.deno === undefined && process.versions.bun === undefined;
}

function warnOfShortfalls(extraction: Extraction<ArchiveEntry>, shown: string, options: CodingOptions): void {
  const { refusal, outsideLinks, unmadeLinks } = extraction;
  if (refusal !== undefined)
    warn(options, shown, `written, but some times or modes could not be set: ${reasonOf(refusal)}`);
  if (outsideLinks.length > 0)
    warn(options, shown, `${someOf(outsideLinks, "is a link that leads", "are links that lead")} outside it`);
  if (unmadeLinks.length > 0)
    warn(
      options,
      shown,
      `the system allows no links here, so ${someOf(unmadeLinks, "is a file that holds its", "are files that each hold a")} link's target`,
    );
}

export async function extract(format: Format, input: Input, options: CodingOptions): Promise<void> {
  const archive = (await format.loadArchive?.()) as Archive;
  const { withHelper } = archive;
  const start = await input.peek();
  const watch = new Watch(options, input);
  const wouldRemove = options.rm === true && !options.keep && input.path !== STANDARD_STREAM;
  const top = new Top();
  async function write(
    chosen: ChosenEntries,
  ): Promise<{ shown: string; totalBytes: number; keptBecause: string | undefined }> {
    const { directory } = chosen.choice;
    const foreseenFolders = directory && (await checkEntries(directory.entries, "keep"));
    const { target, shown, linkFolder } = destinationOf(input.path, top, options);
    if (directory && options.maxOutput === undefined) checkFreeSpace(target, directory.totalBytes, "--max-output");
    const rules: ExtractionRules<ArchiveEntry> = {
      mayOverwrite: options.force === true,
      archive: input.seen,
      outsideLinks: "keep",
      linkFolder,
      foreseenFolders,
      beforeFinish: handleSignals,
      onLeftover: reportLeftover,
    };
    let keptBecause = wouldRemove ? reasonToKeep(input, chosen) : undefined;
    const removes = wouldRemove && keptBecause === undefined;
    if (removes) rules.onWritten = verify;
    else if (withHelper && mayShareFiles(options))
      rules.withHelper = (work): Promise<void> => withHelper(options, work);
    const extraction = new Extraction(rules);
    await undoingOnSignal(
      () => extraction.undo(),
      () => extraction.run(chosen.entries, target),
    );
    warnOfShortfalls(extraction, shown, options);
    if (removes) keptBecause = reasonToKeep(input, chosen);
    if (chosen.choice.hasGuessedNames || extraction.hasGuessedNames) warnOfGuessedNames(input, options);
    if (extraction.unmadeLinks.length > 0) keptBecause ??= "its links could not be made";
    for (const folder of removes ? extraction.touchedFolders : [])
      onFile(`${shown}: written, but the source is kept, as a folder cannot be synced`, () => syncFolder(folder));
    return { shown, totalBytes: extraction.writtenBytes, keptBecause };
  }
  const { shown, totalBytes, keptBecause } = await watch
    .showing(input, () => withEntries(archive, input, options, write, { onEntry: (entry) => top.add(entry) }))
    .catch((error: unknown) => {
      throw errorCode(error) === "NOT_HUFFPACK" ? (describeForeign(start, format) ?? error) : restated(error, options);
    });
  if (wouldRemove && keptBecause !== undefined) warn(options, input.name, `kept: ${keptBecause}`);
  if (wouldRemove && keptBecause === undefined) Input.removeAll([input]);
  else watch.warnOfChanges([input]);
  watch.sumUp(input.name, input.position, totalBytes, shown);
}
