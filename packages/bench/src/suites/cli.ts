import { existsSync } from "node:fs";
import { canMeasureMemory, measurePipe, type PeakMemory, peakMemoryOnFile } from "../commands/memory.js";
import { timeStartUp } from "../commands/start-up.js";
import { raceTools } from "../commands/throughput.js";
import {
  gzipTool,
  HUFFPACK_SCRIPT,
  huffpackCommand,
  huffpackGzipTool,
  huffpackTool,
  isInstalled,
  PEER_TOOLS,
  pigzHuffman,
  type Tool,
} from "../commands/tools.js";
import { kindOf } from "../inputs/kinds.js";
import { isSelected } from "../measure/compare.js";
import { eachWay, figure, megabytes, ratio } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { GZIP_INPUT_SHARE, joinReports, SIZE_FACTOR, type Suite, type SuiteInput } from "./suite.js";

/** A start takes a few hundredths of a second and varies widely, so it gets more samples than the long runs. */
const START_UPS_PER_ROUND = 15;

const level1 = huffpackTool(1, 2);
const level6 = huffpackTool(6, 2);
const level6OneThread = huffpackTool(6, 1);
const HUFFPACK_TOOLS = [huffpackTool(1, 1), level1, level6OneThread, level6];

export const cliSuite: Suite = {
  summary: "whole processes against pigz and zstd; memory; start-up",
  defaultRounds: 3,
  async run(input) {
    const isBuilt = existsSync(HUFFPACK_SCRIPT);
    const runsHuffpack = isBuilt && isSelected("huffpack", input.method);
    const report = joinReports([
      await throughput(input, isBuilt),
      await defaultLevel(input, runsHuffpack),
      await memory(input, runsHuffpack),
      await startUp(input, runsHuffpack),
    ]);
    if (!isBuilt) report.notes.push("Skipped huffpack: the command has not been built.");
    return report;
  },
};

async function throughput({ corpus, method, largeBytes }: SuiteInput, isBuilt: boolean): Promise<SuiteReport> {
  const installed = PEER_TOOLS.filter(isInstalled);
  const missing = PEER_TOOLS.filter((tool) => !installed.includes(tool));
  const tools = [...(isBuilt ? HUFFPACK_TOOLS : []), ...installed].filter(({ name }) => isSelected(name, method));
  const scores = await raceTools(tools, corpus, largeBytes, method);
  const title = `Whole processes, file to file, on ${megabytes(largeBytes)} of the input repeated`;
  return {
    comparisons: [{ title, baselines: [pigzHuffman.name], scores }],
    notes: missing.map(({ name }) => `Skipped ${name}: it is not installed.`),
    ratios: [
      ratio(megabytes(largeBytes), scores, level1.name, pigzHuffman.name),
      ratio(megabytes(largeBytes), scores, level6.name, level6OneThread.name),
      ratio(megabytes(largeBytes), scores, level1.name, "zstd -1 -T2"),
      ratio(megabytes(largeBytes), scores, level6.name, "zstd -6 -T2"),
    ],
  };
}

/** What a user gets who gives no level, against what they would have used otherwise. */
async function defaultLevel({ corpus, method, largeBytes }: SuiteInput, runsHuffpack: boolean): Promise<SuiteReport> {
  if (!runsHuffpack || !isInstalled(gzipTool)) return { comparisons: [], notes: [] };
  const own = {
    name: "huffpack -T1",
    compress: huffpackCommand("-c", "-T1"),
    decompress: huffpackCommand("-dc", "-T1"),
  };
  const bytes = Math.ceil(largeBytes * GZIP_INPUT_SHARE);
  const reports: SuiteReport[] = [];
  for (const kind of ["text", "binaries"] as const) {
    const files = corpus.files.filter((file) => kindOf(file) === kind);
    if (files.length === 0) continue;
    const scores = await raceTools([own, gzipTool], { ...corpus, files }, bytes, method);
    const title = `The default level on one thread, on ${megabytes(bytes)} of the ${kind} repeated`;
    const ratios = [ratio(kind, scores, own.name, gzipTool.name)];
    reports.push({ comparisons: [{ title, baselines: [gzipTool.name], scores }], notes: [], ratios });
  }
  return joinReports(reports);
}

async function memory({ corpus, method, largeBytes }: SuiteInput, runsHuffpack: boolean): Promise<SuiteReport> {
  const hasGnuTime = canMeasureMemory();
  const figures: Figure[] = [];

  async function measure<Result extends PeakMemory>(
    what: string,
    run: () => Promise<Result>,
  ): Promise<Result | undefined> {
    method.onProgress(`memory, ${what}`);
    const peak = runsHuffpack && hasGnuTime ? await run() : undefined;
    figures.push(...eachWay(`resident memory, ${what}`, "MB", (direction) => peak?.[direction]));
    return peak;
  }

  async function pipedAtTwoSizes(tool: Tool, bytes: number): Promise<void> {
    const piped = (size: number) =>
      measure(`${tool.name}, ${megabytes(size)} piped`, () => measurePipe(tool, corpus, size));
    const short = await piped(bytes);
    const long = await piped(SIZE_FACTOR * bytes);
    const what = `${tool.name}, ${megabytes(SIZE_FACTOR * bytes)} against ${megabytes(bytes)} piped`;
    figures.push(
      ...eachWay(`resident memory, ${what}`, "x", (direction) => short && long && long[direction] / short[direction]),
      figure(`time per byte, ${what}`, short && long && long.seconds / SIZE_FACTOR / short.seconds, "x"),
    );
  }

  const onFile = (flags: string[], bytes: number): Promise<PeakMemory | undefined> =>
    measure(`${flags.join(" ") || "default flags"}, ${megabytes(bytes)} file`, () =>
      peakMemoryOnFile(flags, corpus, bytes),
    );

  await onFile([], 2 * largeBytes);
  await onFile(["-1", "-T2"], largeBytes);
  await pipedAtTwoSizes(level1, largeBytes);
  await pipedAtTwoSizes(huffpackGzipTool(2), Math.ceil(largeBytes * GZIP_INPUT_SHARE));
  return {
    comparisons: [],
    notes: hasGnuTime ? [] : ["Skipped resident memory and time per byte: they need GNU time."],
    figures,
  };
}

async function startUp({ corpus, method }: SuiteInput, runsHuffpack: boolean): Promise<SuiteReport> {
  method.onProgress("start-up");
  const seconds = runsHuffpack ? await timeStartUp(corpus, method.rounds * START_UPS_PER_ROUND) : undefined;
  return {
    comparisons: [],
    figures: [
      figure("node -e 0", seconds && seconds.emptyNode * 1000, "ms"),
      figure("huffpack on a 1 KB file", seconds && seconds.compress * 1000, "ms"),
      figure("huffpack -d on a 1 KB file", seconds && seconds.decompress * 1000, "ms"),
      ...eachWay(
        "time for a 1 KB file against node -e 0",
        "x",
        (direction) => seconds && seconds[direction] / seconds.emptyNode,
      ),
    ],
    notes: [],
  };
}
