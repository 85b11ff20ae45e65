import { hasInfoZip, huffpackZipTool, infoZipTool } from "../commands/tools.js";
import { archiveContender, fflateZip, wasmZip } from "../contenders/archivers.js";
import { hasNodeZip, nodeZip, peerExtractor, wasmExtractor } from "../contenders/zip.js";
import { type CorpusFile, loadFolder } from "../inputs/corpus.js";
import { isTextOrBinary } from "../inputs/kinds.js";
import { concatenate, totalBytes } from "../inputs/workloads.js";
import { compare, isSelected, type Method } from "../measure/compare.js";
import { timeExtractors } from "../measure/on-disk.js";
import { figure, ratio } from "../report/figures.js";
import type { SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { archiveMemory, raceCommands } from "./archives.js";
import { joinReports, NO_SMALL_FILES, type Suite } from "./suite.js";

export const zipSuite: Suite = {
  summary: "zip archives against fflate, Node's zip API, extract-zip, zip and unzip",
  defaultRounds: 9,
  async run(input) {
    const { corpus, smallFilesFolder, method } = input;
    const small = smallFilesFolder === undefined ? undefined : loadFolder(smallFilesFolder);
    const report = joinReports([
      ...(small ? [await inMemory("Small files", small.origin, small.files, method)] : []),
      await inMemory("Large files", corpus.origin, corpus.files.filter(isTextOrBinary), method),
      ...(small
        ? [
            await extracting(small.files, method),
            await raceCommands(huffpackZipTool, infoZipTool, hasInfoZip(), small.files, input),
          ]
        : []),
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
  run: (input) => archiveMemory(huffpackZipTool, input),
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
