import { Command, InvalidArgumentError, Option } from "commander";
import { INPUTS_VARIABLE } from "./inputs/corpus.js";
import { SUITES } from "./suites/index.js";

export interface Arguments {
  folder?: string;
  arrays?: string;
  messages?: string;
  regular?: string;
  smallFiles?: string;
  suite: string[];
  only?: string[];
  rounds?: number;
  sampleMs?: number;
  largeMb: number;
  perFile?: boolean;
  json?: boolean;
  charts?: string;
}

export function parseArguments(): Arguments {
  const suiteNames = Object.keys(SUITES);
  const suiteHelp = suiteNames.map((name) => `  ${name.padEnd(12)}${SUITES[name].summary}`).join("\n");
  const command = new Command("pnpm bench")
    .description("Measures huffpack beside its peers.")
    .argument("[folder]", "the files to measure, with those in its subfolders (default: files of installed packages)")
    .addOption(new Option("--suite <name...>", "suites to run").choices([...suiteNames, "all"]).default(["backends"]))
    .option("--arrays <folder>", "files for the arrays suite (default: the folder above)")
    .option("--messages <folder>", "files for the messages and flush suites (default: the folder above)")
    .option("--regular <folder>", "files for the regular suite (default: data that it generates)")
    .option("--small-files <folder>", "files for the files and zip suites (default: the npm that came with Node)")
    .option("--only <names>", "contenders whose names start with one of these, as in wasm,huff0", splitAtCommas)
    .option("--rounds <n>", "samples per contender and file (default: 3 to 21, by suite)", parseCount)
    .option("--sample-ms <n>", "the least time that one sample lasts (default: 30, or 10 for backends)", parseCount)
    .option("--large-mb <n>", "the size that large inputs are multiples or fractions of", parseCount, 500)
    .option("--per-file", "show every file as well as the mean")
    .option("--json", "print JSON instead of tables")
    .option("--charts <dir>", "draw the huffman, levels and jobs suites as SVG into this folder")
    .addHelpText("after", `\nSuites:\n${suiteHelp}`)
    .addHelpText(
      "after",
      `\nWithout a folder, the subfolders corpus, arrays and messages of $${INPUTS_VARIABLE} are the defaults.`,
    )
    .parse();

  const options = command.opts<Arguments>();
  const suite = options.suite.includes("all") ? suiteNames : options.suite;
  return { ...options, suite, folder: command.args.at(0) };
}

function splitAtCommas(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number above 0.");
  return Number(text);
}
