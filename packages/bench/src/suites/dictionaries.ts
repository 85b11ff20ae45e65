// The part of the messages suite that is about tables with a dictionary.
import { existsSync } from "node:fs";
import { loadTable, saveTable, trainTable } from "@huffpack/wasm";
import { canMeasureMemory, measureTraining } from "../commands/memory.js";
import { HUFFPACK_SCRIPT } from "../commands/tools.js";
import { js, wasm, withTables } from "../contenders/huffpack.js";
import { buildZstdForMessages, trainZstd } from "../contenders/native.js";
import { zlibWithDictionary } from "../contenders/peers.js";
import { hasManyLines, MIN_LINES } from "../inputs/kinds.js";
import { concatenate, splitLines, totalBytes, type Workload } from "../inputs/workloads.js";
import { compare, type FileScores, isSelected } from "../measure/compare.js";
import { BYTES_PER_MB } from "../measure/race.js";
import { geometricMean } from "../measure/statistics.js";
import { figure, findScore, ratio } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { withScratchFolder } from "../system/scratch.js";
import type { SuiteInput } from "./suite.js";

const DICTIONARY_BYTES = 32 * 1024;
const MAX_LINES_PER_FILE = 4000;
/** Levels 20 to 22 make messages no smaller. */
const BEST_ZSTD_LEVEL = 19;
const ZSTD_LEVELS = [3, BEST_ZSTD_LEVEL];
/** Even zstd's shortest frame has a header of two bytes, and three more for its block. */
const ZSTD_FRAME_BYTES = 5;
/** Training is timed on this share of the large input, and its memory compared with that for the whole. */
const TRAINING_SHARE = 0.2;

/** The second half of a file's lines, with what each contender has made of the first. */
interface Lines extends Workload {
  savedTable: Uint8Array;
  forZlib: Uint8Array;
  forZstd: Uint8Array | undefined;
}

export function withDictionaries(input: SuiteInput): Promise<SuiteReport> {
  return withScratchFolder((folder) => run(input, folder));
}

async function run({ messages, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const workloads = messages.files.filter(hasManyLines).map(({ name, bytes }): Lines => {
    method.onProgress(`training on ${name}`);
    const lines = splitLines(bytes).slice(0, MAX_LINES_PER_FILE);
    const samples = lines.slice(0, lines.length >> 1);
    return {
      name,
      pieces: lines.slice(samples.length),
      savedTable: saveTable(trainTable(samples, { dictionaryBytes: DICTIONARY_BYTES })),
      forZlib: concatenate(samples).slice(-DICTIONARY_BYTES),
      forZstd: trainZstd(scratchFolder, samples, DICTIONARY_BYTES),
    };
  });

  const copies = (count: number) => (lines: Workload) =>
    Array.from({ length: count }, () => loadTable((lines as Lines).savedTable));
  const ours = withTables(wasm, "dictionary", copies(1));
  const alternating = withTables(wasm, "dictionary, two tables in turn", copies(2));
  const zlib = zlibWithDictionary((lines) => (lines as Lines).forZlib);
  const zstd = workloads.every(({ forZstd }) => forZstd)
    ? buildZstdForMessages(scratchFolder, ZSTD_LEVELS, (lines) => (lines as Lines).forZstd as Uint8Array)
    : [];
  const contenders = [ours, alternating, withTables(js, "dictionary", copies(1)), zlib, ...zstd];
  const standings = await compare(contenders, workloads, method);

  const title = "Each line of a file's second half alone, with 32 KiB from its first half, geometric mean";
  return {
    comparisons: [{ title, baselines: [zlib.name], ...standings }],
    notes: [
      workloads.length > 0
        ? `The lines are from ${messages.origin}: up to ${MAX_LINES_PER_FILE} from each of ${workloads.length} files.`
        : `Skipped dictionaries: the input has no text file of ${MIN_LINES} lines or more.`,
      "zlib runs at level 9, and its dictionary is the end of the first half. Ratios of speed are also those of messages a second.",
      zstd.length > 0
        ? "zstd is native, keeps its dictionary and buffers between messages, and writes its shortest frames."
        : "Skipped zstd --train: it needs the zstd command, a C compiler, the static libzstd and enough samples.",
    ],
    ratios: [
      ratio("all messages", standings.scores, ours.name, zlib.name),
      ...ZSTD_LEVELS.map((level) => ratio("all messages", standings.scores, ours.name, `zstd --train ${level}`)),
      ratio("all messages", standings.scores, alternating.name, ours.name),
    ],
    figures: [againstUnframedZstd(ours.name, standings.files ?? [], workloads)],
  };
}

/** A program that knows where each message ends could leave out zstd's frame altogether. */
function againstUnframedZstd(subject: string, files: FileScores[], workloads: Workload[]): Figure {
  const peer = `zstd --train ${BEST_ZSTD_LEVEL}`;
  const sizeRatios = files.flatMap(({ scores }, index) => {
    const { pieces } = workloads[index];
    const framing = (ZSTD_FRAME_BYTES * pieces.length) / totalBytes(pieces);
    const [ours, zstd] = [findScore(scores, subject), findScore(scores, peer)];
    return ours && zstd ? [ours.size / (zstd.size - framing)] : [];
  });
  const measure = `${subject} against ${peer} less its ${ZSTD_FRAME_BYTES} bytes of frame: size`;
  return figure(measure, sizeRatios.length > 0 ? geometricMean(sizeRatios) : undefined, "x");
}

/** The corpus is far more varied than real messages are, which makes it the hard case. */
export async function training({ corpus, method, largeBytes }: SuiteInput): Promise<SuiteReport> {
  const canRun = existsSync(HUFFPACK_SCRIPT) && canMeasureMemory();
  const sizes = [Math.ceil(largeBytes * TRAINING_SHARE), largeBytes];
  const [short, long] = sizes.map((bytes) => `${bytes / BYTES_PER_MB} MB`);
  const runs = [];
  method.onProgress("training");
  for (const bytes of canRun && isSelected("huffpack", method) ? sizes : []) {
    runs.push(await measureTraining(corpus, bytes, DICTIONARY_BYTES));
  }
  const [first, second] = [runs.at(0), runs.at(1)];
  return {
    comparisons: [],
    figures: [
      figure(`time of training on ${short}`, first?.seconds, "s"),
      figure(`resident memory, training on ${short}`, first?.peakMb, "MB"),
      figure(`resident memory, training on ${long}`, second?.peakMb, "MB"),
      figure(
        `resident memory, training on ${long} against ${short}`,
        first && second && second.peakMb / first.peakMb,
        "x",
      ),
    ],
    notes: [
      canRun
        ? "Training is `huffpack train --lines --dictionary 32K`, on the corpus repeated."
        : "Skipped the time and resident memory of training: they need GNU time and the built command.",
    ],
  };
}
