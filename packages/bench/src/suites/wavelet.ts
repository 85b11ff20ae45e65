import { bare, js, oneCall, wasm } from "../contenders/huffpack.js";
import { buildHuff0, HUFF0_NAME, HUFF0_SKIPPED } from "../contenders/native.js";
import { zlibHuffman } from "../contenders/peers.js";
import { kindOf } from "../inputs/kinds.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare, type FileScores } from "../measure/compare.js";
import { figure, findScore, ratio } from "../report/figures.js";
import { byGroup } from "../report/groups.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Suite, SuiteInput } from "./suite.js";

const wasmWavelet = bare(wasm, "wavelet, bare", { layout: "bytes", coding: "wavelet" });
const wasmTable = bare(wasm, "table, bare", { layout: "bytes" });
const jsWavelet = bare(js, "wavelet, bare", { layout: "bytes", coding: "wavelet" });
const jsTable = bare(js, "table, bare", { layout: "bytes" });
const withDefaults = oneCall(wasm, "wavelet", { coding: "wavelet" });

const KINDS = ["text", "binaries"] as const;

export const waveletSuite: Suite = {
  summary: "wavelet coding against table coding, native huff0 and zlib",
  defaultRounds: 5,
  run: (input) => withScratchFolder((folder) => run(input, folder)),
};

async function run({ corpus, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const huff0 = buildHuff0(scratchFolder);
  const contenders = [wasmWavelet, wasmTable, jsWavelet, jsTable, withDefaults, ...huff0, zlibHuffman];
  const standings = await compare(contenders, corpus.files.map(wholeFile), method);
  const { means, comparisons } = byGroup(standings, corpus.files, [wasmTable.name, HUFF0_NAME, zlibHuffman.name]);
  return {
    comparisons,
    notes: [
      '"bare" is `layout: "bytes"` and `checksum: false` with `into`, the job that huff0 does.',
      ...(huff0.length > 0 ? [] : [HUFF0_SKIPPED]),
    ],
    ratios: KINDS.flatMap((kind) => [
      ratio(kind, means[kind], wasmWavelet.name, HUFF0_NAME),
      ratio(kind, means[kind], wasmWavelet.name, wasmTable.name),
      ratio(kind, means[kind], jsWavelet.name, jsTable.name),
      ratio(kind, means[kind], withDefaults.name, zlibHuffman.name),
    ]),
    figures: KINDS.map((kind) =>
      sizeOfWorstFile(
        kind,
        (standings.files ?? []).filter((_, index) => kindOf(corpus.files[index]) === kind),
      ),
    ),
  };
}

function sizeOfWorstFile(kind: string, files: FileScores[]): Figure {
  const sizeRatios = files.flatMap(({ scores }) => {
    const [wavelet, table] = [findScore(scores, wasmWavelet.name), findScore(scores, wasmTable.name)];
    return wavelet && table ? [wavelet.size / table.size] : [];
  });
  const worstSize = sizeRatios.length > 0 ? Math.max(...sizeRatios) : undefined;
  return figure(`${kind}: ${wasmWavelet.name} against ${wasmTable.name}: size of the worst file`, worstSize, "x");
}
