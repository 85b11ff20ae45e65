import { checkBackend } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import { STANDARD_STREAM } from "../files/input.js";
import type { CompressOptions, Format } from "../formats/format.js";
import { endingOf, hasSuffix } from "../formats/recognise.js";
import { DEFAULT_FORMAT, FORMATS } from "../formats/table.js";
import { formatToWrite } from "../formats/to-write.js";
import { printNotice, reportFailure, warn } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { entryAt, trustedEnding } from "./compressed-files.js";
import { type Conversion, chosenTarget, convert } from "./convert.js";
import { forEachFile } from "./for-each-file.js";

export async function runCompress(paths: string[], options: CodingOptions): Promise<void> {
  const format = formatToWrite(paths, options);
  checkFlags(format, paths, options);
  checkPrinting(format, paths, options);
  // A backend that cannot run is said once, not for each file.
  checkBackend(options.backend);
  if (!options.quiet && !options.checksum && !format.hasOptionalChecksum)
    printNotice(`--no-checksum has no effect on the ${format.name} format`);
  const settings = { ...options, level: options.level ?? format.levels?.forFiles ?? 1 };
  const hasChosenTarget = options.stdout === true || options.output !== undefined;
  const code: Conversion["code"] = async ([input], outputs) => {
    await format.compress(input, outputs, settings);
    return [];
  };

  if (format.isArchive && paths.some((path) => path !== STANDARD_STREAM)) return packAll(format, paths, settings);

  const folderAdvice = options.asGzip
    ? ""
    : ", or --format zip for one archive, or likewise tar.gz, tgz, tar.zst, tar.hfp or tar";
  await forEachFile(paths, { ...options, readsAnything: hasChosenTarget, folderAdvice }, async (path, isNamed) => {
    const ending = isNamed && hasChosenTarget ? undefined : await compressedEnding(path, format, options);
    if (ending !== undefined) return warn(options, path, `is already ${ending}; skipped`);
    const targets = targetsOf(path, format, options);
    return convert({ sources: [path], targets, code, decode: (...args) => format.decompress(...args) }, options);
  });
}

/** With `-o` or `-c` all the paths go into one archive, and else each into its own. */
async function packAll(format: Format, paths: string[], options: CompressOptions): Promise<void> {
  if (paths.includes(STANDARD_STREAM)) throw new UsageError("standard input cannot be packed along with files");
  const { packerOf } = await import("./pack.js");
  const { pack, warnOfIdlePatterns } = await packerOf(format, options);
  const isJoined = chosenTarget(paths[0], options) !== undefined;
  const [ending] = Object.keys(format.endings);
  if (isJoined) await pack(paths);
  for (const path of isJoined ? [] : paths) {
    const entry = entryAt(path);
    if (path.toLowerCase().endsWith(ending) && typeof entry === "object" && entry.isFile())
      warn(options, path, `is already ${ending}; skipped`);
    else await pack([path]).catch(reportFailure);
  }
  if (!process.exitCode) warnOfIdlePatterns();
}

/** The ending by which a file needs no compressing to `format`, if it has one. */
async function compressedEnding(path: string, format: Format, options: CodingOptions): Promise<string | undefined> {
  // gzip goes by its own endings alone, and with -f by none.
  if (options.asGzip && options.force) return undefined;
  const ownFormat = endingOf(path)?.format;
  const matters = ownFormat === format || (ownFormat === DEFAULT_FORMAT && !options.asGzip);
  const ending = matters ? await trustedEnding(path, options) : undefined;
  return ending?.text ?? (hasSuffix(path, options.suffix) ? options.suffix : undefined);
}

function targetsOf(source: string, { pair, endings }: Format, options: CodingOptions): string[] {
  const target = chosenTarget(source, options);
  if (pair !== undefined) return target === undefined ? pair.ofSource(source) : pair.toWrite(target);
  return [target ?? source + (options.suffix ?? Object.keys(endings)[0])];
}

/** Refuses a level that the format lacks, and the flags of other formats. */
export function checkCompressionFlags({ name, levels, flags }: Format, options: { level?: number }): void {
  const { level = 1 } = options;
  if (level < 1 || level > (levels?.highest ?? 1)) {
    if (levels === undefined) throw new UsageError(`the ${name} format has no levels`);
    throw new UsageError(`there is no level ${level}; levels go from -1 to -${levels.highest} in the ${name} format`);
  }
  for (const flag of FORMATS.flatMap((other) => other.flags ?? [])) {
    if (flag.key in options && !flags?.some(({ key }) => key === flag.key)) {
      throw new UsageError(`the ${name} format does not take ${flag.syntax.split(" ")[0]}`);
    }
  }
}

function checkFlags(format: Format, paths: string[], options: CodingOptions): void {
  const { name, pair, isArchive, takesDictionary } = format;
  if (options.exclude !== undefined && !isArchive) throw new UsageError(`the ${name} format does not take --exclude`);
  if (options.dictionary && !takesDictionary) throw new UsageError(`the ${name} format does not take --dictionary`);
  if (options.passwordFile && !options.encrypt) throw new UsageError("--password-file encrypts only with --encrypt");
  if (format.needsSizes && (paths.length === 0 || paths.includes(STANDARD_STREAM))) {
    const advice = format.wrapping ? `; --format ${format.wrapping.name} compresses an archive that is piped in` : "";
    throw new UsageError(`tar states each file's size first, so it cannot pack standard input${advice}`);
  }
  checkCompressionFlags(format, options);
  if (pair !== undefined && options.suffix !== undefined) {
    throw new UsageError(`the ${name} format is two files, so -S cannot name them`);
  }
}

/** Refuses to put on standard output what could not be read back from it. */
function checkPrinting({ name, pair, canBeJoined, isArchive }: Format, paths: string[], options: CodingOptions): void {
  const sources = paths.length === 0 ? [STANDARD_STREAM] : paths;
  const printed = sources.filter((path) => chosenTarget(path, options) === STANDARD_STREAM);
  if (printed.length === 0) return;
  if (pair !== undefined) throw new UsageError(`the ${name} format is two files; name them with -o NAME`);
  if (!canBeJoined && !isArchive && (printed.length > 1 || options.recursive)) {
    throw new UsageError(`${name} files cannot be joined, so -c takes one input`);
  }
}
