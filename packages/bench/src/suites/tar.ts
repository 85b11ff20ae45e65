import { gnuTarTool, hasGnuTar, huffpackTarTool } from "../commands/tools.js";
import { type FolderLibrary, portableAesZip, TAR_PEERS, wasmAesZip, wasmTar, zipJs } from "../contenders/tar.js";
import { type CorpusFile, loadFolder } from "../inputs/corpus.js";
import { isTextOrBinary } from "../inputs/kinds.js";
import { isSelected, type Method } from "../measure/compare.js";
import { DIRECTIONS } from "../measure/contender.js";
import { raceFolderLibraries } from "../measure/on-disk.js";
import { findScore, ratio } from "../report/figures.js";
import type { Ratio, SuiteReport } from "../report/report.js";
import { archiveMemory, raceCommands } from "./archives.js";
import { joinReports, NO_SMALL_FILES, type Suite } from "./suite.js";

/** Deriving a key for each small file takes seconds, so that race has one round for this many. */
const ROUNDS_PER_AES_ROUND = 3;

export const tarSuite: Suite = {
  summary: "tar against node-tar, modern-tar and GNU tar, zip with a password against zip.js, and the command's memory",
  defaultRounds: 9,
  async run(input) {
    const { corpus, smallFilesFolder, method } = input;
    const small = smallFilesFolder === undefined ? undefined : loadFolder(smallFilesFolder).files;
    const reports: SuiteReport[] = [];
    if (small) {
      const fewer = { ...method, rounds: Math.ceil(method.rounds / ROUNDS_PER_AES_ROUND) };
      reports.push(
        await libraries("Small files as .tar.gz", [wasmTar], TAR_PEERS, small, ".tar.gz", method),
        await raceCommands(huffpackTarTool, gnuTarTool, hasGnuTar(), small, input),
        await libraries("Small files as AES zip", [wasmAesZip], [zipJs], small, ".zip", fewer),
      );
    }
    const large = corpus.files.filter(isTextOrBinary);
    const report = joinReports([
      ...reports,
      await libraries("Large files as AES zip", [wasmAesZip, portableAesZip], [zipJs], large, ".zip", method),
      await archiveMemory(huffpackTarTool, input),
    ]);
    report.notes.push("The libraries go from a folder to a file and back, and all read what the first peer wrote.");
    if (!small) report.notes.push(NO_SMALL_FILES);
    return report;
  },
};

/** Each of ours against whichever peer is fastest in each direction. */
async function libraries(
  input: string,
  ours: FolderLibrary[],
  peers: FolderLibrary[],
  files: CorpusFile[],
  ending: string,
  method: Method,
): Promise<SuiteReport> {
  const selected = [...peers, ...ours].filter(({ name }) => isSelected(name, method));
  const scores = await raceFolderLibraries(selected, files, ending, method);
  const peerScores = peers.flatMap(({ name }) => findScore(scores, name) ?? []);
  const [packer, extractor] = DIRECTIONS.map(
    (direction) => [...peerScores].sort((first, second) => second[direction] - first[direction])[0] ?? peers[0],
  );
  const ratios = ours.map(
    ({ name }): Ratio => ({
      ...ratio(input, scores, name, packer.name),
      against: [...new Set([packer.name, extractor.name])].join(" / "),
      decompress: ratio(input, scores, name, extractor.name).decompress,
    }),
  );
  return { comparisons: [{ title: input, baselines: [peers[0].name], scores }], ratios, notes: [] };
}
