import { type Command, Option } from "commander";
import { BACKEND_NAMES } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import type { Format } from "../formats/format.js";
import { formatToWrite } from "../formats/recognise.js";
import { FORMATS } from "../formats/table.js";
import { UsageError } from "../usage-error.js";
import {
  parseEncoding,
  parseLevel,
  parseListed,
  parsePath,
  parseRange,
  parseSize,
  parseSuffix,
  parseThreads,
} from "./values.js";

/** Lists the formats that have some trait, for a help text. */
function namesOf(formats: readonly Format[], hasTrait: (format: Format) => unknown): string {
  return formats.flatMap((format) => (hasTrait(format) ? [format.name] : [])).join(", ");
}

/** The flag that names a format. */
export function formatOption(): Option {
  return new Option("--format <FORMAT>", "the file format; by default, by first bytes or extension").choices(
    FORMATS.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
  );
}

/** Adds the flags that say how to compress: the levels, and those that belong to any of `formats`. */
export function addCompressionOptions(command: Command, formats: readonly Format[], defaultLevel?: number): Command {
  const defaults = formats.flatMap(({ name, levels }) =>
    levels ? [`${defaultLevel ?? levels.forFiles} for ${name}`] : [],
  );
  command.option("--level <N>", `or -1 (fastest) to -9 (smallest); by default ${defaults.join(", ")}`, parseLevel);
  for (let level = 1; level <= 9; level++) {
    command
      .addOption(new Option(`-${level}`).hideHelp())
      .on(`option:${level}`, () => command.setOptionValue("level", level));
  }
  command
    .option("--fast", "the same as -1")
    .on("option:fast", () => command.setOptionValue("level", 1))
    .option("--best", "the same as -9")
    .on("option:best", () => command.setOptionValue("level", 9));
  const allFlags = formats.flatMap(({ flags = [] }) => flags);
  for (const [index, { syntax, key, help, choices }] of allFlags.entries()) {
    if (allFlags.findIndex((flag) => flag.key === key) < index) continue;
    const takers = namesOf(formats, ({ flags }) => flags?.some((flag) => flag.key === key));
    const option = new Option(syntax, formats.length > 1 ? `${takers}: ${help}` : help);
    command.addOption(choices === undefined ? option : option.choices(choices));
  }
  return command;
}

/** Adds the flags that choose an archive's entries and read their names. */
export function addArchiveOptions(command: Command): Command {
  const archives = namesOf(FORMATS, (format) => format.isArchive);
  return command
    .option("--exclude <GLOB>", `${archives}: leave out what matches, or that path; may be repeated`, parseListed)
    .option("--only <GLOB>", `${archives}: read only the entries that match; may be repeated`, parseListed)
    .option("--encoding <NAME>", `${archives}: the code page of names that are not UTF-8`, parseEncoding);
}

export function addCodingOptions(command: Command): Command {
  const withOrigin = namesOf(FORMATS, (format) => format.readOrigin);
  command
    .argument("[FILE...]", "files to read; none, or -, is standard input")
    .option("-d, --decompress", "restore the original of each compressed FILE")
    .addOption(new Option("--uncompress", "the same as -d").implies({ decompress: true }))
    .option("-t, --test", "verify compressed files, writing nothing")
    .option("-l, --list", "show sizes and block types, as `info` does")
    .addOption(new Option("-c, --stdout", "write to standard output").conflicts("output"))
    .addOption(new Option("--to-stdout", "the same as -c").implies({ stdout: true }))
    .addOption(
      new Option("-o, --output <PATH>", "write to PATH, or extract a zip file into that folder")
        .argParser(parsePath)
        .conflicts(["test", "list"]),
    )
    .option("-S, --suffix <SUFFIX>", "end compressed files' names with SUFFIX, not the format's extension", parseSuffix)
    .option(
      "-f, --force",
      "overwrite files, and write compressed bytes to a terminal; with -dc, copy what is not compressed",
    )
    .option("-k, --keep", "keep the source (huffpack's default); overrides --rm")
    .addOption(
      new Option("--rm", "remove the source once the output is checked and on disk").conflicts(["range", "recover"]),
    )
    .option("-r, --recursive", "do the files in folders")
    .option("-q, --quiet", "print errors only")
    .option("-v, --verbose", "print a summary even when not on a terminal");
  return addArchiveOptions(addCompressionOptions(command, FORMATS))
    .option("--no-checksum", `${namesOf(FORMATS, (format) => format.hasOptionalChecksum)}: leave out the checksums`)
    .addOption(formatOption())
    .addOption(new Option("--backend <BACKEND>", "the kernels to run on").choices(BACKEND_NAMES))
    .option("-T, --threads <N>", "threads to use; 0 (default) chooses by the machine and the input", parseThreads)
    .option("--max-output <SIZE>", "refuse to decode more than SIZE, such as 500M", parseSize)
    .addOption(
      new Option("--range <START:END>", "decode only these bytes, END excluded")
        .argParser(parseRange)
        .conflicts("recover"),
    )
    .addOption(new Option("--recover", "save the intact blocks of a damaged file"))
    .option("--json", "with -l: print JSON")
    .option("-N, --name", `${withOrigin}: store the name and time (the default); with -d, restore them`)
    .option(
      "-n, --no-name",
      `${withOrigin}: do not store them; with -d, do not restore them (the default). zip: store no times`,
    )
    .addOption(new Option("--rsyncable").hideHelp())
    .on("option:rsyncable", () => {
      throw new UsageError("--rsyncable is not supported");
    });
}

/** Commander would read `-12` as `-1 -2`, which is level 2. A flag's value, as in `-T12` or `-o -12`, is no level. */
export function refuseLongLevels({ options }: Command, words: readonly string[]): void {
  if (!options.some(({ long }) => long === "--level")) return;
  const takesValue = (flag: string): boolean =>
    options.some(({ short, long, required }) => required && (flag === short || flag === long));
  for (let index = 0; index < words.length && words[index] !== "--"; index++) {
    const word = words[index];
    if (/^-[^-]/.test(word)) {
      const valueFlagAt = word.split("").findIndex((letter) => takesValue(`-${letter}`));
      const level = /\d\d+|0/.exec(valueFlagAt < 0 ? word : word.slice(0, valueFlagAt))?.[0];
      if (level !== undefined) throw new UsageError(`there is no level ${level}; levels go from -1 to -9`);
      if (valueFlagAt === word.length - 1) index++;
    } else if (takesValue(word)) {
      index++;
    }
  }
}

/** Refuses the combinations that commander cannot see. */
export function checkCodingUsage(paths: string[], options: CodingOptions): void {
  const isReading = options.decompress || options.test || options.list;
  if (options.output !== undefined && (isReading || !formatToWrite(options).isArchive)) {
    if (options.recursive)
      throw new UsageError("option '-o, --output <PATH>' cannot be used with option '-r, --recursive'");
    if (paths.length > 1) throw new UsageError("-o takes one input; -c joins several");
  }
  if (!isReading && (options.only ?? options.encoding) !== undefined)
    throw new UsageError(`${options.only ? "--only" : "--encoding"} goes with -d, -t or -l`);
  if (options.json && !options.list) throw new UsageError("--json goes with -l or info");
  if (options.test && options.list) throw new UsageError("give either -t or -l");
  if (options.decompress || options.test) return;
  const decodingOnly = { "--range": options.range, "--recover": options.recover, "--max-output": options.maxOutput };
  for (const [flag, value] of Object.entries(decodingOnly)) {
    if (value !== undefined) throw new UsageError(`${flag} goes with -d or decompress`);
  }
}
