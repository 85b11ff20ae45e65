// What the suites of zip and tar both measure of the command.
import { existsSync } from "node:fs";
import { canMeasureMemory, peakMemoryOnArchive } from "../commands/memory.js";
import { type ArchiveTool, HUFFPACK_SCRIPT } from "../commands/tools.js";
import type { CorpusFile } from "../inputs/corpus.js";
import { TINY_FILE_BYTES, writeSparseFile, writeTinyFiles } from "../inputs/folders.js";
import { isSelected } from "../measure/compare.js";
import { raceArchiveTools } from "../measure/on-disk.js";
import { eachWay, megabytes, ratio } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { SIZE_FACTOR, type SuiteInput } from "./suite.js";

/** At the default size of the large input, these give ten copies of the small files, and 200,000 tiny ones. */
const LARGE_BYTES_PER_COPY = 50e6;
const LARGE_BYTES_PER_TINY_FILE = 2500;
/** A command takes seconds where a call takes tenths, so it runs once for this many rounds. */
const ROUNDS_PER_COMMAND_ROUND = 3;

const NOT_BUILT = "Skipped huffpack: the command has not been built.";

export async function raceCommands(
  ours: ArchiveTool,
  peer: ArchiveTool,
  isInstalled: boolean,
  files: CorpusFile[],
  { largeBytes, method }: SuiteInput,
): Promise<SuiteReport> {
  const copyCount = Math.ceil(largeBytes / LARGE_BYTES_PER_COPY);
  const copies = Array.from({ length: copyCount }, (_, copy) =>
    files.map(({ name, bytes }) => ({ name: `copy-${copy}/${name}`, bytes })),
  );
  const isBuilt = existsSync(HUFFPACK_SCRIPT);
  const tools = [...(isInstalled ? [peer] : []), ...(isBuilt ? [ours] : [])];
  const selected = tools.filter(({ name }) => isSelected(name, method));
  const rounds = Math.ceil(method.rounds / ROUNDS_PER_COMMAND_ROUND);
  const scores = await raceArchiveTools(selected, copies.flat(), { ...method, rounds });
  const input = `Small files times ${copyCount}`;
  return {
    comparisons: [{ title: `${input}, by whole processes on disk`, baselines: [peer.name], scores }],
    ratios: [ratio(input, scores, ours.name, peer.name)],
    notes: [
      isInstalled ? "Both commands extract what the peer wrote." : `Skipped ${peer.name}: they are not installed.`,
      ...(isBuilt ? [] : [NOT_BUILT]),
    ],
  };
}

export async function archiveMemory(
  ours: ArchiveTool,
  { corpus, method, largeBytes }: SuiteInput,
): Promise<SuiteReport> {
  const [isBuilt, hasGnuTime] = [existsSync(HUFFPACK_SCRIPT), canMeasureMemory()];
  const runs = isBuilt && hasGnuTime && isSelected(ours.name, method);

  async function measure(input: string, fill: (folder: string) => void): Promise<Figure[]> {
    method.onProgress(input);
    const peak = runs ? await peakMemoryOnArchive(ours, fill) : undefined;
    return eachWay(`resident memory, ${input}`, "MB", (direction) => peak?.[direction]);
  }

  const fileBytes = SIZE_FACTOR * largeBytes;
  const fileCount = Math.ceil(largeBytes / LARGE_BYTES_PER_TINY_FILE);
  // To zip, hard links are files like any other. tar would store each only once.
  return {
    comparisons: [],
    figures: [
      ...(await measure(`${megabytes(fileBytes)} file`, (folder) =>
        writeSparseFile(folder, corpus, largeBytes, fileBytes),
      )),
      ...(await measure(`${formatNumber(fileCount)} files`, (folder) =>
        writeTinyFiles(folder, corpus, fileCount, ours.ending === ".zip"),
      )),
    ],
    notes: [
      `The one file is ${megabytes(largeBytes)} of the input repeated, and then zeros. The others have ${TINY_FILE_BYTES} bytes each.`,
      ...(isBuilt ? [] : [NOT_BUILT]),
      ...(hasGnuTime ? [] : ["Skipped resident memory: it needs GNU time."]),
    ],
  };
}
