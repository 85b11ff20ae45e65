import { checkOutputLimit } from "#core/arguments/options.js";
import { checkBackend } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import { FileError } from "../files/file-error.js";
import { CHUNK_BYTES, Input, STANDARD_STREAM } from "../files/input.js";
import type { Output } from "../files/output.js";
import type { Format, Origin } from "../formats/format.js";
import { SeenPairs } from "../formats/pairs.js";
import {
  describeForeign,
  explained,
  formatOfPath,
  formatToRead,
  isKnownByNameAlone,
  mustBeCompressed,
  restoredPath,
  startsAsCompressed,
} from "../formats/recognise.js";
import { formatNamed } from "../formats/table.js";
import { TrailingData } from "../formats/trailing-data.js";
import { isTerminal, STDERR, STDIN } from "../terminal/descriptors.js";
import { warn } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { checkOnly, completedPath, firstBytesOf, reasonToSkip } from "./compressed-files.js";
import { type Conversion, chosenTarget, convert } from "./convert.js";
import { forEachFile } from "./for-each-file.js";
import { originOf, storedPath } from "./origin.js";

/** Runs `decompress`, `-d` and `-t`. */
export async function runDecompress(paths: string[], options: CodingOptions): Promise<void> {
  const askedFormat = formatNamed(options.format);
  if (askedFormat?.pair !== undefined && (paths.length === 0 || paths.includes(STANDARD_STREAM))) {
    throw new UsageError(`the ${askedFormat.name} format is two files; name either of them`);
  }
  checkBackend(options.backend);
  // A range is a fragment, and never takes the whole file's name.
  const settings = options.range === undefined ? options : { ...options, stdout: true };
  const readsAnything =
    settings.stdout === true || settings.output !== undefined || settings.test === true || settings.extract === true;
  const restoredPairs = new SeenPairs();
  const isNew = (path: string): boolean => !restoredPairs.has(path);
  const code: Conversion["code"] = (inputs, [output]) => decode(inputs, output, settings);
  // zcat goes by no file's name, even in a folder.
  const takesEveryFile = settings.asGzip === true && settings.stdout === true;
  const sources = paths.map((path) => completedPath(path, settings));

  await forEachFile(sources, { ...settings, readsAnything, isWanted: isNew }, async (path, isNamed) => {
    const reason = isNamed || takesEveryFile ? undefined : await reasonToSkip(path, settings);
    if (reason !== undefined) return warn(settings, path, reason);
    if (path === STANDARD_STREAM && !settings.force && isTerminal(STDIN)) {
      throw new Error("compressed bytes are not read from a terminal without -f (see huffpack --help)");
    }
    const pair = settings.extract ? undefined : (askedFormat ?? formatOfPath(path))?.pair?.toRead(path);
    if (pair !== undefined) restoredPairs.add(pair);
    const chosen = settings.extract && !settings.stdout ? settings.output : chosenTarget(path, settings);
    const isWhole = !settings.test && !settings.recover && settings.range === undefined;
    const opened = isWhole && pair === undefined && chosen !== STANDARD_STREAM ? new Input(path) : undefined;
    try {
      const format = opened && formatToRead(path, await opened.peek(settings.extract), settings);
      if (opened !== undefined && format?.isArchive)
        return await (await import("./extract.js")).extract(format, opened, settings);
      const origin = settings.name && !settings.test ? await originOf(path, settings) : {};
      const targets = settings.test ? [] : [chosen ?? (await restoredName(path, origin, settings))];
      await convert({ sources: pair ?? [path], opened, targets, mtime: origin.mtime, code, decode }, settings);
      if (/\.tar$/i.test(targets[0]) && !settings.asGzip && isTerminal(STDERR))
        warn(settings, targets[0], "is a tar archive; -x extracts one, compressed or not");
    } finally {
      opened?.close();
    }
  });
}

/** Gives the faults that leave the output worth keeping: those that `--recover` has found, or trailing data. */
async function decode(inputs: Input[], output: Output, options: CodingOptions): Promise<string[]> {
  const [input] = inputs;
  const start = await input.peek(options.extract);
  const format = formatToRead(input.path, start, options);
  checkOnly(format, options);
  try {
    if (options.recover) return await (format.recover ?? lacksBlocks(format))(input, output, options);
    if (options.range) await (format.decompressRange ?? lacksBlocks(format))(input, output, options.range, options);
    else if (isCopied(input.path, start, format, options)) await copy(input.chunks(), output, options);
    else await format.decompress(inputs, output, options);
    return [];
  } catch (error) {
    if (error instanceof TrailingData) return handleTrailingData(error, input, output, options);
    throw error instanceof FileError ? error : explained(error, start, format, options);
  }
}

function lacksBlocks({ name }: Format): never {
  throw new Error(`--range and --recover need blocks, which the ${name} format lacks`);
}

/** Like `zcat -f`, `-dcf` prints as it is whatever does not seem compressed. */
function copiesPlainData(path: string, options: CodingOptions): boolean {
  return options.force === true && !options.test && chosenTarget(path, options) === STANDARD_STREAM;
}

/** A whole file must seem compressed neither by its name nor by its first bytes. */
function isCopied(path: string, start: Uint8Array, format: Format, options: CodingOptions): boolean {
  if (!copiesPlainData(path, options) || options.extract || isKnownByNameAlone(format)) return false;
  return !mustBeCompressed(path, options) && !startsAsCompressed(start);
}

async function handleTrailingData(
  { offset, message }: TrailingData,
  input: Input,
  output: Output,
  options: CodingOptions,
): Promise<string[]> {
  if (copiesPlainData(input.path, options) && !startsAsCompressed(await input.peek())) {
    await copy(zeros(input.position - offset), output, options);
    await copy(input.chunks(), output, options);
    return [];
  }
  // A pipe is not read on to count, as it may never end.
  const count = input.isNamedFile ? input.stats.size - offset : 0;
  const ignored = count > 0 ? `${count} ${count === 1 ? "byte" : "bytes"}` : "the rest";
  return [`${message}; ignored ${ignored}, and all before is intact`];
}

function* zeros(count: number): Generator<Uint8Array> {
  const chunk = new Uint8Array(Math.min(count, CHUNK_BYTES));
  for (let left = count; left > 0; left -= chunk.length) yield chunk.subarray(0, left);
}

async function copy(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  output: Output,
  { maxOutput = Number.POSITIVE_INFINITY }: CodingOptions,
): Promise<void> {
  for await (const chunk of chunks) {
    checkOutputLimit(output.size + chunk.length, maxOutput);
    output.write(chunk);
  }
}

async function restoredName(path: string, origin: Origin, options: CodingOptions): Promise<string> {
  const usual = restoredPath(path, options);
  const name = usual && (storedPath(path, origin) ?? usual);
  // A file called "-" must not be taken for standard output.
  if (name !== undefined) return name === STANDARD_STREAM ? `./${name}` : name;
  const start = await firstBytesOf(path);
  const format = formatToRead(path, start, options);
  const [extension] = Object.keys(format.endings);
  throw new Error(
    describeForeign(start, format) ?? `its extension is not ${extension}, so name the output with -o or use -c`,
  );
}
