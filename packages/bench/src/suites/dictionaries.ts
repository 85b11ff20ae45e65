// The part of the messages suite that is about tables with a dictionary.
import { existsSync } from "node:fs";
import { loadTable, saveTable, trainTable } from "@huffpack/wasm";
import { canMeasureMemory, measureTraining } from "../commands/memory.js";
import { HUFFPACK_SCRIPT } from "../commands/tools.js";
import { js, wasm, withTables } from "../contenders/huffpack.js";
import { buildZstdForMessages, trainZstd } from "../contenders/native.js";
import { zlibWithDictionary } from "../contenders/peers.js";
import { hasManyLines, MIN_LINES } from "../inputs/kinds.js";
import { concatenate, splitLines, type Workload } from "../inputs/workloads.js";
import { compare, isSelected } from "../measure/compare.js";
import { BYTES_PER_MB } from "../measure/race.js";
import { figure, ratio } from "../report/figures.js";
import type { SuiteReport } from "../report/report.js";
import { withScratchFolder } from "../system/scratch.js";
import type { SuiteInput } from "./suite.js";

const DICTIONARY_BYTES = 32 * 1024;
const MAX_LINES_PER_FILE = 4000;
const ZSTD_LEVELS = [3, 19];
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
      "zlib's dictionary is the end of the first half. Ratios of speed are also those of messages a second.",
      zstd.length > 0
        ? "zstd is native, keeps its dictionary and buffers between messages, and writes its shortest frames."
        : "Skipped zstd --train: it needs the zstd command, a C compiler, the static libzstd and enough samples.",
    ],
    ratios: [
      ratio("all messages", standings.scores, ours.name, zlib.name),
      ratio("all messages", standings.scores, alternating.name, ours.name),
    ],
  };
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
