import { existsSync } from "node:fs";
import { canMeasureMemory, peakMemoryOnZip } from "../commands/memory.js";
import { HUFFPACK_SCRIPT, hasInfoZip, huffpackZipTool, infoZipTool } from "../commands/tools.js";
import { archiveContender, fflateZip, wasmZip } from "../contenders/archivers.js";
import { hasNodeZip, nodeZip, peerExtractor, wasmExtractor } from "../contenders/zip.js";
import { type CorpusFile, loadFolder } from "../inputs/corpus.js";
import { TINY_FILE_BYTES, writeSparseFile, writeTinyFiles } from "../inputs/folders.js";
import { isTextOrBinary } from "../inputs/kinds.js";
import { concatenate, totalBytes } from "../inputs/workloads.js";
import { compare, isSelected, type Method } from "../measure/compare.js";
import { raceZipTools, timeExtractors } from "../measure/on-disk.js";
import { eachWay, figure, megabytes, ratio } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { joinReports, NO_SMALL_FILES, SIZE_FACTOR, type Suite, type SuiteInput } from "./suite.js";

/** At the default size of the large input, these give ten copies of the small files, and 200,000 tiny ones. */
const LARGE_BYTES_PER_COPY = 50e6;
const LARGE_BYTES_PER_TINY_FILE = 2500;
/** A command takes seconds where a call takes tenths, so it runs once for this many rounds. */
const ROUNDS_PER_COMMAND_ROUND = 3;

const NOT_BUILT = "Skipped huffpack: the command has not been built.";

export const zipSuite: Suite = {
  summary: "zip archives against fflate, Node's zip API, extract-zip, zip and unzip",
  defaultRounds: 9,
  async run({ corpus, smallFilesFolder, method, largeBytes }) {
    const small = smallFilesFolder === undefined ? undefined : loadFolder(smallFilesFolder);
    const report = joinReports([
      ...(small ? [await inMemory("Small files", small.origin, small.files, method)] : []),
      await inMemory("Large files", corpus.origin, corpus.files.filter(isTextOrBinary), method),
      ...(small ? [await extracting(small.files, method), await commands(small.files, largeBytes, method)] : []),
    ]);
    report.notes.push("The libraries all read what fflate wrote. fflate checks no CRC-32.");
    if (!small) report.notes.push(NO_SMALL_FILES);
    if (!hasNodeZip) report.notes.push(`Skipped ${nodeZip.name}: this Node has no zip API in node:zlib.`);
    return report;
  },
};

export const zipMemorySuite: Suite = {
  summary: "the command's memory while it zips and extracts a huge file, and very many files",
  defaultRounds: 1,
  run: memory,
};

async function inMemory(input: string, origin: string, files: CorpusFile[], method: Method): Promise<SuiteReport> {
  const contents = files.map(({ bytes }) => bytes);
  const reference = fflateZip.writerOf(files)();
  const archivers = [wasmZip, fflateZip, ...(hasNodeZip ? [nodeZip] : [])];
  const contenders = archivers.map((archiver) => archiveContender(archiver, files, reference));
  const workloads = files.length === 0 ? [] : [{ name: input, pieces: [concatenate(contents)] }];
  const { scores } = await compare(contenders, workloads, method);
  return {
    comparisons: [{ title: `${input}, as one archive in memory`, baselines: [fflateZip.name], scores }],
    ratios: [fflateZip, nodeZip].map((peer) => ratio(input, scores, wasmZip.name, peer.name)),
    notes: [
      `${input}, from ${origin}: ${formatNumber(files.length)} of them, ${formatNumber(totalBytes(contents))} bytes in all.`,
    ],
  };
}

async function extracting(files: CorpusFile[], method: Method): Promise<SuiteReport> {
  const extractors = [wasmExtractor, peerExtractor];
  const selected = extractors.filter(({ name }) => isSelected(name, method));
  const seconds = await timeExtractors(selected, files, fflateZip.writerOf(files)(), method);
  const msByName = new Map(selected.map(({ name }, index) => [name, 1000 * seconds[index]]));
  const [ours, peer] = extractors.map(({ name }) => msByName.get(name));
  return {
    comparisons: [],
    figures: [
      ...extractors.map(({ name }) => figure(`Small files to disk: ${name}`, msByName.get(name), "ms")),
      figure(
        `Small files to disk: speed of ${wasmExtractor.name} against ${peerExtractor.name}`,
        ours && peer && peer / ours,
        "x",
      ),
    ],
    notes: [],
  };
}

async function commands(files: CorpusFile[], largeBytes: number, method: Method): Promise<SuiteReport> {
  const copyCount = Math.ceil(largeBytes / LARGE_BYTES_PER_COPY);
  const copies = Array.from({ length: copyCount }, (_, copy) =>
    files.map(({ name, bytes }) => ({ name: `copy-${copy}/${name}`, bytes })),
  );
  const [isInstalled, isBuilt] = [hasInfoZip(), existsSync(HUFFPACK_SCRIPT)];
  const tools = [...(isInstalled ? [infoZipTool] : []), ...(isBuilt ? [huffpackZipTool] : [])];
  const selected = tools.filter(({ name }) => isSelected(name, method));
  const rounds = Math.ceil(method.rounds / ROUNDS_PER_COMMAND_ROUND);
  const scores = await raceZipTools(selected, copies.flat(), { ...method, rounds });
  const input = `Small files times ${copyCount}`;
  return {
    comparisons: [{ title: `${input}, by whole processes on disk`, baselines: [infoZipTool.name], scores }],
    ratios: [ratio(input, scores, huffpackZipTool.name, infoZipTool.name)],
    notes: [
      isInstalled ? "Both commands extract what zip wrote." : `Skipped ${infoZipTool.name}: they are not installed.`,
      ...(isBuilt ? [] : [NOT_BUILT]),
    ],
  };
}

async function memory({ corpus, method, largeBytes }: SuiteInput): Promise<SuiteReport> {
  const [isBuilt, hasGnuTime] = [existsSync(HUFFPACK_SCRIPT), canMeasureMemory()];
  const runs = isBuilt && hasGnuTime && isSelected(huffpackZipTool.name, method);

  async function measure(input: string, fill: (folder: string) => void): Promise<Figure[]> {
    method.onProgress(input);
    const peak = runs ? await peakMemoryOnZip(fill) : undefined;
    return eachWay(`resident memory, ${input}`, "MB", (direction) => peak?.[direction]);
  }

  const fileBytes = SIZE_FACTOR * largeBytes;
  const fileCount = Math.ceil(largeBytes / LARGE_BYTES_PER_TINY_FILE);
  return {
    comparisons: [],
    figures: [
      ...(await measure(`${megabytes(fileBytes)} file`, (folder) =>
        writeSparseFile(folder, corpus, largeBytes, fileBytes),
      )),
      ...(await measure(`${formatNumber(fileCount)} files`, (folder) => writeTinyFiles(folder, corpus, fileCount))),
    ],
    notes: [
      `The one file is ${megabytes(largeBytes)} of the input repeated, and then zeros. The others have ${TINY_FILE_BYTES} bytes each.`,
      ...(isBuilt ? [] : [NOT_BUILT]),
      ...(hasGnuTime ? [] : ["Skipped resident memory: it needs GNU time."]),
    ],
  };
}
