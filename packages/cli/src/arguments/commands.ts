import { type Command, Option } from "commander";
import type { CodingOptions } from "../coding/options.js";
import type { BenchOptions } from "../commands/bench.js";
import { runCompress } from "../commands/compress.js";
import { runDecompress } from "../commands/decompress.js";
import type { InfoOptions } from "../commands/info.js";
import type { TrainOptions } from "../commands/train.js";
import type { ExplainOptions } from "../explain/run.js";
import type { Format } from "../formats/format.js";
import { CODECS, DEFAULT_FORMAT, FORMATS } from "../formats/table.js";
import {
  addArchiveOptions,
  addCodingOptions,
  addCompressionOptions,
  checkCodingUsage,
  formatOption,
} from "./coding-options.js";
import { parseDictionarySize, parsePath, parseText } from "./values.js";
import { parseFile } from "./wildcards.js";

export interface CommandDefinition {
  readonly summary: string;
  readonly examples: readonly [command: string, effect: string][];
  /** Adds the arguments, flags and action. All but compressing and decompressing is loaded only when it runs. */
  define(command: Command): void;
}

const extensionOf = ({ endings }: Format): string => Object.keys(endings)[0];

async function runInfo(paths: string[], options: InfoOptions): Promise<void> {
  return (await import("../commands/info.js")).runInfo(paths, options);
}

export function runCoding(paths: string[], options: CodingOptions): Promise<void> {
  checkCodingUsage(paths, options);
  if (options.list) return runInfo(paths, options);
  return options.decompress || options.test ? runDecompress(paths, options) : runCompress(paths, options);
}

export const COMMANDS: Readonly<Record<string, CommandDefinition>> = {
  compress: {
    summary: `Write FILE${extensionOf(DEFAULT_FORMAT)} for each FILE, and keep FILE (the default).`,
    examples: [
      ["huffpack notes.txt", "write notes.txt.hfp"],
      ["huffpack -d notes.txt.hfp", "restore notes.txt"],
      ["huffpack -6 -r --rm logs", "replace each file in logs, smaller"],
      ["huffpack data.csv -o data.csv.gz", "write it for any gzip"],
      ["huffpack --format zip photos", "write photos.zip"],
      ["huffpack src -o src.tar.gz", "pack a folder"],
      ["huffpack -x src.tar.gz", "extract it, or any tar or zip archive"],
      ["huffpack -dc data.hfp | head", "look inside"],
    ],
    define: (command) => addCodingOptions(command).action(runCoding),
  },
  decompress: {
    summary: `Restore each FILE${FORMATS.map(extensionOf).join(", ")}.`,
    examples: [
      ["huffpack decompress notes.txt.hfp", "restore notes.txt"],
      ["huffpack decompress --range 1M:2M big.hfp", "print the second mebibyte"],
      ["huffpack decompress --recover bad.hfp -o saved", "save what is intact"],
    ],
    define: (command) => addCodingOptions(command).setOptionValue("decompress", true).action(runCoding),
  },
  info: {
    summary: "Show sizes, ratio and block types.",
    examples: [["huffpack info --json *.hfp", "describe each file"]],
    define: (command) =>
      addArchiveOptions(command)
        .argument("[FILE...]", "files to read; none, or -, is standard input", parseFile)
        .option("--json", "print JSON")
        .option("-r, --recursive", "do the compressed files in folders")
        .addOption(formatOption())
        .option("-q, --quiet", "print no warnings")
        .action(runInfo),
  },
  explain: {
    summary: "Show how a Huffman code is built.",
    examples: [
      ["huffpack explain --text aabcbaab --tree --steps", "show each merge and the tree"],
      ["huffpack explain poem.txt --symbols words --svg tree.svg", "draw the tree"],
      ["huffpack explain --decode 0110 --codes codes.txt", "decode bits"],
    ],
    define: (command) =>
      command
        .argument("[FILE]", "the file to read; none, or -, is standard input")
        .option("--text <STRING>", "explain STRING instead of a file", parseText)
        .addOption(
          new Option("--symbols <KIND>", "what counts as a symbol; bytes by default").choices([
            "bytes",
            "chars",
            "words",
          ]),
        )
        .option("--tree", "draw the tree")
        .option("--svg <FILE>", "draw the tree in an SVG file")
        .option("--steps", "list each merge and the queue after it")
        .option("--max-heap", "show the steps as they are taught with a max-heap")
        .option("--letters-only", "drop all but letters first, which loses data")
        .option("--bits", "print the encoded bits alone")
        .option("--json", "print JSON")
        .option("--decode <BITS>", "decode BITS with --codes; - reads them from standard input")
        .option("--codes <FILE>", "a code table, such as the output of --json or lines of symbol:code")
        .option("-f, --force", "overwrite the SVG file")
        .action(async (file: string | undefined, options: ExplainOptions) =>
          (await import("../explain/run.js")).runExplain(file, options),
        ),
  },
  train: {
    summary: "Make a table for compressMessage from sample files.",
    examples: [
      ["huffpack train requests.log -o requests.table", "write a table"],
      ["huffpack train --lines --dictionary 32K a.log -o a.table", "with a dictionary"],
    ],
    define: (command) =>
      command
        .argument("<FILE...>", "samples of the messages; - is standard input", parseFile)
        .requiredOption("-o, --output <TABLE>", "write the table to TABLE", parsePath)
        .option("--dictionary <SIZE>", "keep SIZE of the commonest strings, up to 1M", parseDictionarySize)
        .option("--lines", "take each line as a sample, and not each file")
        .option("--no-check", "leave out each message's two bytes that notice damage or another table")
        .option("-f, --force", "overwrite TABLE")
        .action(async (paths: string[], options: TrainOptions) =>
          (await import("../commands/train.js")).runTrain(paths, options),
        ),
  },
  bench: {
    summary: "Compare the two backends and node:zlib on your own files.",
    examples: [
      ["huffpack bench data.csv", "compare Huffman coding alone"],
      ["huffpack bench --format gz --level 6 data.csv", "compare gzip at level 6"],
    ],
    define: (command) =>
      addCompressionOptions(command.argument("<FILE...>", "files to measure", parseFile), CODECS, 1)
        .addOption(formatOption(CODECS, `the format to measure; by default ${DEFAULT_FORMAT.name}`))
        .option("--json", "print JSON")
        .option("-r, --recursive", "do the files in folders")
        .action(async (paths: string[], options: BenchOptions) =>
          (await import("../commands/bench.js")).runBench(paths, options),
        ),
  },
};
