import { fflateZip } from "../contenders/archivers.js";
import { classesOf, functionsOf, pakoFunctions } from "../contenders/flushing.js";
import { jsZipOver, load, oneCallOf, PAKO_1, PAKO_2, PAKO_3, STAND_IN, STAND_IN_1 } from "../contenders/pako.js";
import { type CorpusFile, loadFolder } from "../inputs/corpus.js";
import { isTextOrBinary } from "../inputs/kinds.js";
import { concatenate, spreadSlices, type Workload, wholeFile } from "../inputs/workloads.js";
import { compare, isSelected, type Method } from "../measure/compare.js";
import type { Score } from "../measure/race.js";
import { planTraffic, trafficContender } from "../measure/traffic.js";
import { ratio } from "../report/figures.js";
import { byGroup } from "../report/groups.js";
import type { Figure, Ratio, SuiteReport } from "../report/report.js";
import { BUNDLE_NOTE, bundleSize } from "./bundle.js";
import { linesOf, NO_LINES } from "./flush.js";
import { joinReports, NO_SMALL_FILES, type Suite, type SuiteInput } from "./suite.js";

const VERSIONS = [STAND_IN_1, PAKO_1, STAND_IN, PAKO_2, PAKO_3];
const PAIRS = [
  [STAND_IN_1, PAKO_1],
  [STAND_IN, PAKO_2],
  [STAND_IN, PAKO_3],
];
const SLICE_BYTES = 100;
const MAX_SLICES_PER_FILE = 256;

export const pakoSuite: Suite = {
  summary: "the stand-ins for pako against its three versions, alone and under JSZip",
  defaultRounds: 5,
  async run(input) {
    const { corpus, smallFilesFolder, method } = input;
    const files = corpus.files.filter(isTextOrBinary);
    const small = smallFilesFolder === undefined ? undefined : loadFolder(smallFilesFolder);
    return joinReports([
      await wholeFiles(input),
      await slices(files, method),
      await flushes(linesOf(input.messages), method),
      await underJsZip("JSZip, text and binaries", files, method),
      small
        ? await underJsZip("JSZip, small files", small.files, method)
        : { comparisons: [], notes: [NO_SMALL_FILES] },
      { comparisons: [], figures: isSelected("bundles", method) ? await bundles() : [], notes: [BUNDLE_NOTE] },
    ]);
  },
};

function ratiosOf(input: string, scores: Score[], pairs = PAIRS): Ratio[] {
  return pairs.map(([ours, peer]) => ratio(input, scores, ours.name, peer.name));
}

async function wholeFiles({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const standings = await compare(VERSIONS.map(oneCallOf), corpus.files.map(wholeFile), method);
  const { means, comparisons } = byGroup(standings, corpus.files, [PAKO_3.name]);
  const groups = (["text", "binaries", "numbers"] as const).filter((group) => means[group].length > 0);
  return {
    comparisons,
    ratios: groups.flatMap((group) => ratiosOf(group, means[group])),
    notes: ["Every `inflate` reads what zlib wrote, and JSZip what fflate wrote."],
  };
}

async function slices(files: CorpusFile[], method: Method): Promise<SuiteReport> {
  const workloads = files
    .map((file) => spreadSlices(file, SLICE_BYTES, MAX_SLICES_PER_FILE))
    .filter(({ pieces }) => pieces.length > 0);
  const standings = await compare(VERSIONS.map(oneCallOf), workloads, method);
  const input = `${SLICE_BYTES}-byte slices`;
  return {
    comparisons: [{ title: `${input} of text and binaries, geometric mean`, baselines: [PAKO_3.name], ...standings }],
    ratios: ratiosOf(input, standings.scores),
    notes: [],
  };
}

async function flushes(files: Workload[], method: Method): Promise<SuiteReport> {
  if (files.length === 0) return { comparisons: [], notes: [NO_LINES] };
  const lowLevel = [STAND_IN, PAKO_3].map((version) => functionsOf(`${version.name} functions`, load(version)));
  const codecs = [...VERSIONS.map((version) => classesOf(version.name, load(version))), ...lowLevel];
  const standings = await compare(
    codecs.map((codec) => trafficContender(codec, pakoFunctions)),
    files.map((file) => planTraffic(file, 1, pakoFunctions)),
    method,
  );
  const input = "each line flushed";
  return {
    comparisons: [{ title: "Each line flushed, geometric mean", baselines: [PAKO_3.name], ...standings }],
    ratios: [...ratiosOf(input, standings.scores), ratio(input, standings.scores, lowLevel[0].name, lowLevel[1].name)],
    notes: ["Flushes are as in the `flush` suite, on one stream. They go through the classes, or the zlib functions."],
  };
}

async function underJsZip(input: string, files: CorpusFile[], method: Method): Promise<SuiteReport> {
  const reference = fflateZip.writerOf(files)();
  const contenders = PAIRS[0].map((version) => jsZipOver(version, files, reference));
  const workloads = files.length === 0 ? [] : [{ name: input, pieces: [concatenate(files.map(({ bytes }) => bytes))] }];
  const { scores } = await compare(contenders, workloads, method);
  return {
    comparisons: [{ title: `${input}, as one archive`, baselines: [PAKO_1.name], scores }],
    ratios: ratiosOf(input, scores, PAIRS.slice(0, 1)),
    notes: [],
  };
}

async function bundles(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const names of ["inflate", "Deflate, Inflate, deflate, inflate"]) {
    for (const { specifier } of VERSIONS) figures.push(await bundleSize(names, specifier));
  }
  return figures;
}
