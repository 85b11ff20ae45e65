import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { canMeasureMemory, readPeakMb, recordingPeak } from "../../commands/memory.js";
import { type ArchiveTool, HUFFPACK_SCRIPT, huffpackTarTool, huffpackZipTool } from "../../commands/tools.js";
import { loadFolder } from "../../inputs/corpus.js";
import { isSelected } from "../../measure/compare.js";
import { DIRECTIONS, type Direction, WrongOutputError } from "../../measure/contender.js";
import { interleavedSamples } from "../../measure/race.js";
import { median } from "../../measure/statistics.js";
import { figure } from "../../report/figures.js";
import type { Figure } from "../../report/report.js";
import { formatNumber } from "../../report/text.js";
import { digestFolder } from "../../system/digest.js";
import { packagePath } from "../../system/package-path.js";
import { type CommandLine, run } from "../../system/processes.js";
import { withScratchFolder } from "../../system/scratch.js";
import { SIZE_FACTOR, type Suite, type SuiteInput } from "../suite.js";
import { AES_ENDING, digestFiles, type Listed, SHAPES, type Shape } from "./inputs.js";

/** A writer, and the reader that gets its archive. Unless that fills a folder, it prints a digest. */
interface Pair extends ArchiveTool {
  fillsFolder: boolean;
}

interface Cost {
  seconds: number;
  peakMb: number;
}

/** Runs on the two smaller folders are quick and noisy, so they are made this many times in each round. */
const QUICK_RUNS_PER_ROUND = 3;
/** A smaller difference between two processes is noise. */
const MIN_SECONDS = 0.01;

function library(writer: string, reader: string, ending: string): Pair {
  const program: CommandLine = [process.execPath, packagePath("dist/suites/archive-scale/library.js")];
  return {
    name: `wasm ${writer} and ${reader}, ${ending}`,
    fillsFolder: reader.startsWith("extract"),
    ending,
    pack: (folder, archive) => [...program, writer, folder, archive],
    extract: (archive, folder) => [...program, reader, archive, folder],
  };
}

export const zipScaleSuite: Suite = scaleSuiteFor("zip", [
  library("zip", "unzip", ".zip"),
  library("zipStream", "unzipStream", ".zip"),
  library("zipFolder", "openZip", ".zip"),
  library("zipFolder", "extractZip", ".zip"),
  library("zipFolder", "extractZip", AES_ENDING),
  { ...huffpackZipTool, fillsFolder: true },
]);

export const tarScaleSuite: Suite = scaleSuiteFor("tar", [
  library("tar", "untar", ".tar"),
  library("tarStream", "untarStream", ".tar"),
  library("tarFolder", "extractTar", ".tar.zst"),
  { ...huffpackTarTool, fillsFolder: true },
]);

function scaleSuiteFor(format: string, allPairs: Pair[]): Suite {
  return {
    summary: `how the time and memory of ${format} grow with ten times the files, bytes, folders or links`,
    defaultRounds: 1,
    async run(input) {
      const [isBuilt, hasGnuTime] = [existsSync(HUFFPACK_SCRIPT), canMeasureMemory()];
      const pairs = allPairs.filter(
        ({ name }) => isSelected(name, input.method) && (isBuilt || !name.startsWith("huffpack")),
      );
      const figures: Figure[] = [];
      for (const shape of SHAPES) {
        const suited = pairs.filter(({ fillsFolder }) => fillsFolder || !shape.isForDisk);
        if (suited.length > 0) figures.push(...(await growthOf(shape, suited, hasGnuTime, input)));
      }
      const notes = [
        `Each figure is a whole process's cost for the large folder, divided by that for one of 1/${SIZE_FACTOR} the size. Up to ${SIZE_FACTOR} is linear.`,
        "Times leave out the time for a folder with one unit, which is Node's start. Memory includes Node's own.",
        ...(isBuilt ? [] : ["Skipped huffpack: the command has not been built."]),
        ...(hasGnuTime ? [] : ["Skipped resident memory: it needs GNU time."]),
      ];
      return { comparisons: [], figures, notes };
    },
  };
}

function growthOf(shape: Shape, pairs: Pair[], hasGnuTime: boolean, input: SuiteInput): Promise<Figure[]> {
  const { corpus, largeBytes, method } = input;
  return withScratchFolder(async (scratch) => {
    const printedPath = join(scratch, "printed");
    let runCount = 0;

    async function costOf(command: CommandLine, folder: string): Promise<Cost> {
      const seconds = await run(hasGnuTime ? recordingPeak(scratch, "peak", command) : command, printedPath, folder);
      return { seconds, peakMb: hasGnuTime ? readPeakMb(scratch, "peak") : 0 };
    }

    /** Makes a folder, and gives a function that takes it through a pair and checks what comes back. */
    async function prepare(count: number): Promise<(pair: Pair) => Promise<Record<Direction, Cost>>> {
      const folder = join(scratch, `input-${runCount++}`);
      shape.fill(folder, count, corpus);
      const ofFolder = await digestFolder(folder);
      const ofFiles = await digestFiles(loadFolder(folder).files.map(({ name, bytes }): Listed => [name, bytes]));
      return async (pair) => {
        method.onProgress(`${pair.name}, ${formatNumber(count)} ${shape.unit}`);
        const restored = join(scratch, `restored-${runCount++}`);
        const compress = await costOf(pair.pack(".", restored + pair.ending), folder);
        const decompress = await costOf(pair.extract(restored + pair.ending, restored), folder);
        const found = pair.fillsFolder ? await digestFolder(restored) : readFileSync(printedPath, "utf8").trim();
        if (found !== (pair.fillsFolder ? ofFolder : ofFiles)) throw new WrongOutputError(pair.name, shape.unit);
        return { compress, decompress };
      };
    }

    const smallCount = Math.ceil(largeBytes / shape.largeBytesPerUnit / SIZE_FACTOR);
    const roundTrips = [await prepare(1), await prepare(smallCount), await prepare(SIZE_FACTOR * smallCount)];
    const figures: Figure[] = [];
    for (const pair of pairs) {
      const tasks = roundTrips.map((roundTrip) => () => roundTrip(pair));
      const samples = [
        ...(await interleavedSamples(tasks.slice(0, -1), QUICK_RUNS_PER_ROUND * method.rounds)),
        ...(await interleavedSamples(tasks.slice(-1), method.rounds)),
      ];
      for (const direction of DIRECTIONS) {
        const mediansOf = (cost: keyof Cost): number[] =>
          samples.map((all) => median(all.map((sample) => sample[direction][cost])));
        const [[start, small, large], [, smallMb, largeMb]] = [mediansOf("seconds"), mediansOf("peakMb")];
        const subject = `${formatNumber(SIZE_FACTOR * smallCount)} ${shape.unit}, ${pair.name}, ${direction}`;
        figures.push(
          figure(`${subject}: time`, (large - start) / Math.max(small - start, MIN_SECONDS), "x"),
          figure(`${subject}: resident memory`, hasGnuTime ? largeMb / smallMb : undefined, "x"),
        );
      }
    }
    return figures;
  });
}
