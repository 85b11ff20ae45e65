// Extracts a zip archive into a folder. The library does the work, and this file says where and tidies up.
import { fsyncSync, lstatSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, relative } from "node:path";
import { internal } from "@huffpack/core/zip/node";
import type { ZipEntryInfo } from "@huffpack/wasm/zip";
import type { CodingOptions } from "../coding/options.js";
import { handleSignals } from "../files/descriptors.js";
import { errorCode, FileError, fileError, onFile, reasonOf } from "../files/file-error.js";
import { alreadyExists, syncFolder } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { checkUtf8, isFileName, lastPartOf } from "../files/paths.js";
import { isTemporaryName, reportLeftover, undoingOnSignal } from "../files/temporary-files.js";
import { describeForeign, restoredPath } from "../formats/recognise.js";
import { withHelper } from "../formats/zip/helper.js";
import { compareEntry, withEntries } from "../formats/zip/read.js";
import { zip } from "../formats/zip/zip.js";
import { warn } from "../terminal/notices.js";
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

  add({ name, kind }: ZipEntryInfo): void {
    const steps = internal.stepsOf(name);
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
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink())
    throw fileError(target, "is a symbolic link, which is followed only if you give it to -o");
  return { target, shown: target };
}

/** Restates an error of the file system with the file that it is about. */
function restated(error: unknown, options: CodingOptions): unknown {
  const { path, dest: second = path, syscall } = error as NodeJS.ErrnoException & { dest?: string };
  const dest = syscall === "rename" && isTemporaryName(lastPartOf(second ?? "")) ? path : second;
  if (error instanceof FileError || dest === undefined) return error;
  const nearby = relative(".", dest);
  const name = nearby.startsWith("..") || isAbsolute(options.output ?? "") ? dest : nearby;
  if (errorCode(error) !== "EEXIST") return fileError(name, error);
  if (syscall === "mkdir") return fileError(name, "is in the way of a folder, and is not replaced");
  const stats = lstatSync(dest, { throwIfNoEntry: false });
  if (stats?.isFile() || stats?.isSymbolicLink()) return alreadyExists(name);
  return fileError(name, "is not a regular file, so is not replaced");
}

function removesArchive(input: Input, options: CodingOptions): boolean {
  if (!options.rm || options.keep || input.path === STANDARD_STREAM) return false;
  const isFile = lstatSync(input.path).isFile();
  if (!isFile) warn(options, input.name, "kept: --rm only removes a regular file");
  else if (options.only !== undefined) warn(options, input.name, "kept: --only may leave entries out");
  return isFile && options.only === undefined;
}

/** What `--rm` demands of each file. */
async function verify(descriptor: number, entry: internal.ChosenEntry): Promise<void> {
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

export async function extract(input: Input, options: CodingOptions): Promise<void> {
  checkUtf8(options.output ?? input.path);
  const start = await input.peek();
  const watch = new Watch(options, input);
  const removes = removesArchive(input, options);
  const top = new Top();
  let totalBytes = 0;
  async function write(entries: Iterable<internal.ChosenEntry>): Promise<string> {
    const { target, shown, linkFolder } = destinationOf(input.path, top, options);
    const rules: internal.ExtractionRules = {
      mayOverwrite: options.force === true,
      archive: input.identity,
      linkFolder,
      beforeFinish: handleSignals,
      onLeftover: reportLeftover,
    };
    if (removes) rules.onWritten = verify;
    else if (mayShareFiles(options)) rules.withHelper = (work): Promise<void> => withHelper(options, work);
    const extraction = new internal.Extraction(rules);
    await undoingOnSignal(
      () => extraction.undo(),
      () => extraction.run(entries, target),
    );
    totalBytes = extraction.writtenBytes;
    if (extraction.refusal !== undefined)
      warn(options, shown, `written, but some times or modes could not be set: ${reasonOf(extraction.refusal)}`);
    for (const folder of removes ? extraction.touchedFolders : [])
      onFile(`${shown}: written, but the source is kept, as a folder cannot be synced`, () => syncFolder(folder));
    return shown;
  }
  const shown = await watch
    .showing(input, () => withEntries(input, options, write, (entry) => top.add(entry)))
    .catch((error: unknown) => {
      throw errorCode(error) === "NOT_HUFFPACK" ? (describeForeign(start, zip) ?? error) : restated(error, options);
    });
  if (removes) Input.removeAll([input]);
  else watch.warnOfChanges([input]);
  watch.sumUp(input.name, input.position, totalBytes, shown);
}
