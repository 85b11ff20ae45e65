// Extracts an archive into a folder. The library does the work, and this file reports and tidies up.
import { lstatSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { Extraction, type ExtractionRules } from "#core/archive/disk/extraction.js";
import { checkEntries } from "#core/archive/disk/layout.js";
import { roomIn } from "#core/archive/disk/room.js";
import type { ArchiveEntry } from "#core/archive/entries.js";
import { isTemporaryName, temporaryIn } from "#core/disk/files.js";
import type { CodingOptions } from "../coding/options.js";
import { errorCode, FileError, fileError, onFile, reasonOf } from "../files/file-error.js";
import { alreadyExists, syncFolder } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { lastPartOf, systemPath } from "../files/paths.js";
import { reportLeftover, undoingOnSignal } from "../files/temporary-files.js";
import { type ChosenEntries, warnOfGuessedNames, withEntries } from "../formats/archive-reading.js";
import type { Archive, Format } from "../formats/format.js";
import { explained } from "../formats/recognise.js";
import { handleSignals } from "../terminal/descriptors.js";
import { someOf, warn } from "../terminal/notices.js";
import { PlaceFinder } from "./destination.js";
import { Watch } from "./watch.js";

/** Restates an error of the file system with the file that it is about. */
function restated(error: unknown, options: CodingOptions): unknown {
  const { path, dest: second = path, syscall } = error as NodeJS.ErrnoException & { dest?: string };
  const dest = syscall === "rename" && isTemporaryName(lastPartOf(second ?? "")) ? path : second;
  if (error instanceof FileError || dest === undefined) return error;
  const nearby = relative(".", dest) || ".";
  const steps = (nearby.startsWith("..") || isAbsolute(options.output ?? "") ? dest : nearby).split(sep);
  // A temporary folder means nothing to the user, and is gone by now.
  const name = steps.filter((step) => !isTemporaryName(step)).join(sep) || ".";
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
  if (choice.doubt !== undefined) return "it may hold more than was extracted";
  if (isPartial()) return "some of its entries were left out";
  return choice.contestedNames.length > 0 ? "it holds copies that were not extracted" : undefined;
}

/** Only in Node is a descriptor known to stand for the same file in every thread. */
function mayShareFiles({ threads }: CodingOptions): boolean {
  return threads !== 1 && process.versions.deno === undefined && process.versions.bun === undefined;
}

function warnOfShortfalls(extraction: Extraction<ArchiveEntry>, shown: string, options: CodingOptions): void {
  const { refusal, outsideLinks, unmadeLinks, specialFiles } = extraction;
  if (specialFiles.length > 0)
    warn(options, shown, `${someOf(specialFiles, "is a device or FIFO", "are devices or FIFOs")}; skipped`);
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
  const finder = new PlaceFinder(input, options);
  async function write(
    chosen: ChosenEntries,
  ): Promise<{ shown: string; totalBytes: number; keptBecause: string | undefined }> {
    const { directory } = chosen.choice;
    const layout = { outsideLinks: "keep", strip: options.strip ?? 0 } as const;
    const room = { maxOutputBytes: options.maxOutput ?? -1, limitName: "--max-output" };
    const foreseenFolders = directory && (await checkEntries(directory.entries, layout));
    const isSettled = directory !== undefined || (await finder.settle(archive));
    const folder = isSettled ? finder.place().folder : temporaryIn(dirname(input.path));
    if (directory) roomIn(folder, room)(directory.totalBytes);
    const rules: ExtractionRules<ArchiveEntry> = {
      ...layout,
      mayOverwrite: options.force === true,
      archive: input.seen,
      room,
      foreseenFolders,
      destination: () => finder.place(),
      beforeFinish: handleSignals,
      onLeftover: reportLeftover,
    };
    let keptBecause = wouldRemove ? reasonToKeep(input, chosen) : undefined;
    const removes = wouldRemove && keptBecause === undefined;
    if (removes) rules.watch = (await import("../files/read-back.js")).readingBack;
    else if (withHelper && mayShareFiles(options))
      rules.withHelper = (work): Promise<void> => withHelper(options, work);
    const extraction = new Extraction(rules);
    await undoingOnSignal(
      () => extraction.undo(),
      () => extraction.run(chosen.entries, folder),
    );
    const { shown } = finder.place();
    warnOfShortfalls(extraction, shown, options);
    if (removes) keptBecause = reasonToKeep(input, chosen);
    if (chosen.choice.hasGuessedNames || extraction.hasGuessedNames) warnOfGuessedNames(archive, input, options);
    if (extraction.unmadeLinks.length > 0) keptBecause ??= "its links could not be made";
    if (extraction.hasDroppedEntries || extraction.specialFiles.length > 0)
      keptBecause ??= "it holds entries that were not extracted";
    for (const touched of removes ? extraction.touchedFolders : [])
      onFile(`${shown}: written, but the source is kept, as a folder cannot be synced`, () => syncFolder(touched));
    return { shown, totalBytes: extraction.writtenBytes, keptBecause };
  }
  const { shown, totalBytes, keptBecause } = await watch
    .showing(input, () => withEntries(archive, input, options, write, { onEntry: (entry) => finder.see(entry) }))
    .catch((error: unknown) => {
      throw explained(restated(error, options), start, format, options);
    });
  if (wouldRemove && keptBecause !== undefined) warn(options, input.name, `kept: ${keptBecause}`);
  if (wouldRemove && keptBecause === undefined) Input.removeAll([input]);
  else watch.warnOfChanges([input]);
  watch.sumUp(input.name, input.position, totalBytes, shown);
}
