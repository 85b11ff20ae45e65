import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, constants, cpus } from "node:os";
import { join } from "node:path";
import { type Arguments, parseArguments } from "./arguments.js";
import { type Corpus, defaultCorpus, loadFolder, loadFromEnvironment } from "./inputs/corpus.js";
import { findNpmFolder } from "./inputs/npm-folder.js";
import { totalBytes } from "./inputs/workloads.js";
import type { Method } from "./measure/compare.js";
import { BYTES_PER_MB } from "./measure/race.js";
import type { Setting, SuiteReport } from "./report/report.js";
import { formatSetting, formatSuite } from "./report/text.js";
import { SUITES } from "./suites/index.js";

const SAMPLE_MS = 30;

async function main(args: Arguments): Promise<void> {
  const corpus = args.folder === undefined ? defaultCorpus() : loadFolder(args.folder);
  const ownFiles = (name: "arrays" | "messages"): Corpus => {
    if (args[name] !== undefined) return loadFolder(args[name]);
    return (args.folder === undefined ? loadFromEnvironment(name) : undefined) ?? corpus;
  };
  const [arrays, messages] = [ownFiles("arrays"), ownFiles("messages")];
  const regular = args.regular === undefined ? undefined : loadFolder(args.regular);
  const smallFilesFolder = args.smallFiles ?? findNpmFolder();
  const largeBytes = args.largeMb * BYTES_PER_MB;
  const setting = describeSetting(corpus);
  if (args.charts) mkdirSync(args.charts, { recursive: true });
  if (!args.json) console.log(formatSetting(setting));

  const suites: Record<string, SuiteReport & { rounds: number }> = {};
  for (const name of args.suite) {
    const { run, defaultRounds, defaultSampleMs = SAMPLE_MS, chart } = SUITES[name];
    const method: Method = {
      rounds: args.rounds ?? defaultRounds,
      sampleSeconds: (args.sampleMs ?? defaultSampleMs) / 1000,
      only: args.only ?? [],
      onProgress: (activity) => showProgress(`${name}: ${activity}`),
    };
    const report = await run({ corpus, arrays, messages, regular, smallFilesFolder, method, largeBytes });
    showProgress("");

    if (args.charts && chart && report.comparisons[0].scores.length > 0) {
      writeFileSync(join(args.charts, chart.fileName), chart.draw(report.comparisons));
    }
    if (!args.perFile) for (const comparison of report.comparisons) delete comparison.files;
    if (!args.json) console.log(`\n${formatSuite(name, report)}`);
    suites[name] = { rounds: method.rounds, ...report };
  }
  if (args.json) console.log(JSON.stringify({ ...setting, suites }, null, 2));
}

function describeSetting({ origin, files }: Corpus): Setting {
  return {
    corpus: { origin, files: files.length, bytes: totalBytes(files.map(({ bytes }) => bytes)) },
    machine: { node: process.versions.node, cpu: cpus().at(0)?.model ?? process.arch, cores: availableParallelism() },
  };
}

function showProgress(line: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.clearLine(0);
  stderr.write(line.slice(0, stderr.columns - 1));
}

// Leaving through `process.exit` runs the handlers that stop child processes and remove temporary files.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  await main(parseArguments());
} catch (error) {
  showProgress("");
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
