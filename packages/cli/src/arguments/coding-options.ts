import { type Command, Option } from "commander";
import { BACKEND_NAMES } from "../coding/backends.js";
import type { CodingOptions } from "../coding/options.js";
import type { Format } from "../formats/format.js";
import { FORMATS, WRAPPED_TARS } from "../formats/table.js";
import { formatToWrite } from "../formats/to-write.js";
import { UsageError } from "../usage-error.js";
import {
  parseEncoding,
  parseLevel,
  parseListed,
  parsePath,
  parseRange,
  parseSize,
  parseStrip,
  parseSuffix,
  parseThreads,
  readDictionary,
  readPassword,
} from "./values.js";
import { parseFile } from "./wildcards.js";

/** Lists the formats that have some trait, for a help text. */
function namesOf(formats: readonly Format[], hasTrait: (format: Format) => unknown): string {
  return formats.flatMap((format) => (hasTrait(format) ? [format.name] : [])).join(", ");
}

/** The flag that names a format. */
export function formatOption(
  formats: readonly Format[] = [...FORMATS, ...WRAPPED_TARS],
  help = "the file format; by default, by first bytes or extension",
): Option {
  return new Option("--format <FORMAT>", help).choices(formats.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
}

/**
 * Adds the flags that say how to compress: the levels, and those that belong to any of `formats`. `firstLevel` replaces
 * the default level of the first format in the help.
 */
export function addCompressionOptions(command: Command, formats: readonly Format[], firstLevel?: number): Command {
  const defaults = formats.flatMap(({ name, levels }, index) =>
    levels ? [`${(index === 0 && firstLevel) || levels.forFiles} for ${name}`] : [],
  );
  const further = formats.flatMap(({ name, levels }) =>
    levels && levels.highest > 9 ? [`, or -${levels.highest} for ${name}`] : [],
  );
  const help = `or -1 (fastest) to -9 (smallest)${further.join("")}; by default ${defaults.join(", ")}`;
  command.option("--level <N>", help, parseLevel);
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

/** Adds the flags that open an archive, choose its entries and read their names. */
export function addArchiveOptions(command: Command): Command {
  const archives = namesOf(FORMATS, (format) => format.isArchive);
  return command
    .addOption(
      new Option("-x, --extract", "extract a tar or zip archive, compressed or not; with -l or -t, list or verify it")
        .implies({ decompress: true })
        .conflicts(["range", "recover"]),
    )
    .option("--exclude <GLOB>", `${archives}: leave out what matches, or that path; may be repeated`, parseListed)
    .option("--only <GLOB>", `${archives}: read only the entries that match; may be repeated`, parseListed)
    .option("--encoding <NAME>", `${archives}: the code page of names that are not UTF-8`, parseEncoding);
}

export function addCodingOptions(command: Command): Command {
  const withOrigin = namesOf(FORMATS, (format) => format.readOrigin);
  command
    .argument("[FILE...]", "files to read; none, or -, is standard input", parseFile)
    .option("-d, --decompress", "restore the original of each compressed FILE")
    .addOption(new Option("--uncompress", "the same as -d").implies({ decompress: true }))
    .option("-t, --test", "verify compressed files, writing nothing")
    .option("-l, --list", "show sizes and block types, as `info` does")
    .addOption(new Option("-c, --stdout", "write to standard output").conflicts("output"))
    .addOption(new Option("--to-stdout", "the same as -c").implies({ stdout: true }))
    .addOption(
      new Option("-o, --output <PATH>", "write to PATH, or extract an archive into that folder")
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
    .option("--strip <N>", "when extracting, drop the first N parts of each name", parseStrip)
    .option(
      "--password-file <FILE>",
      "zip: the password is FILE's first line, not HUFFPACK_PASSWORD or typed",
      readPassword,
    )
    .addOption(new Option("--password <PASSWORD>").hideHelp())
    .on("option:password", () => {
      throw new UsageError("other users can see arguments, so set HUFFPACK_PASSWORD or give --password-file");
    })
    .option("--no-checksum", `${namesOf(FORMATS, (format) => format.hasOptionalChecksum)}: leave out the checksums`)
    .addOption(formatOption())
    .addOption(new Option("--backend <BACKEND>", "the kernels to run on").choices(BACKEND_NAMES))
    .option("-T, --threads <N>", "threads to use; 0 (default) chooses by the machine and the input", parseThreads)
    .option("--max-output <SIZE>", "refuse to decode more than SIZE, such as 500M", parseSize)
    .option("--max-window <SIZE>", "zst: decode data that needs a window of up to SIZE; by default 128M", parseSize)
    .option("-D, --dictionary <FILE>", "zst: use the dictionary in FILE, either way", readDictionary)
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
      `${withOrigin}: do not store them; with -d, do not restore them (the default). zip, tar: store no times`,
    )
    .addOption(new Option("--rsyncable").hideHelp())
    .on("option:rsyncable", () => {
      throw new UsageError("--rsyncable is not supported");
    });
}

/**
 * Turns the digits among short flags into `--level`, since commander would read `-12` as `-1 -2`. A flag's value, as in
 * `-T12` or `-o -12`, is no level.
 */
export function withLevelsSpelt({ options }: Command, words: readonly string[]): string[] {
  const takesValue = (flag: string): boolean =>
    options.some(({ short, long, required }) => required && (flag === short || flag === long));
  const spelt: string[] = [];
  let index = 0;
  for (; takesValue("--level") && index < words.length && words[index] !== "--"; index++) {
    const word = words[index];
    let isValueNext = takesValue(word);
    if (/^-[^-]/.test(word)) {
      const valueFlagAt = word.split("").findIndex((letter) => takesValue(`-${letter}`));
      const flags = valueFlagAt < 0 ? word : word.slice(0, valueFlagAt);
      const rest = flags.replace(/\d/g, "") + word.slice(flags.length);
      spelt.push(...(flags.match(/\d+/g) ?? []).map((level) => `--level=${level}`), ...(rest === "-" ? [] : [rest]));
      isValueNext = valueFlagAt === word.length - 1;
    } else {
      spelt.push(word);
    }
    if (isValueNext) spelt.push(...words.slice(++index, index + 1));
  }
  return [...spelt, ...words.slice(index)];
}

/** Refuses the combinations that commander cannot see. */
export function checkCodingUsage(paths: string[], options: CodingOptions): void {
  const isReading = options.decompress || options.test || options.list;
  if (options.output !== undefined && (isReading || !formatToWrite(paths, options).isArchive)) {
    if (options.recursive)
      throw new UsageError("option '-o, --output <PATH>' cannot be used with option '-r, --recursive'");
    if (paths.length > 1) throw new UsageError("-o takes one input; -c joins several");
  }
  if (!isReading && (options.only ?? options.encoding) !== undefined)
    throw new UsageError(`${options.only ? "--only" : "--encoding"} goes with -d, -t or -l`);
  if (options.extract && options.asGzip) throw new UsageError("-x is for the command under its own name, huffpack");
  if (options.json && !options.list) throw new UsageError("--json goes with -l or info");
  if (options.test && options.list) throw new UsageError("give either -t or -l");
  if (options.decompress || options.test) return;
  const decodingOnly = { "--range": options.range, "--recover": options.recover, "--max-output": options.maxOutput };
  if (options.strip !== undefined) throw new UsageError("--strip goes with -x");
  for (const [flag, value] of Object.entries(decodingOnly)) {
    if (value !== undefined) throw new UsageError(`${flag} goes with -d or decompress`);
  }
}
