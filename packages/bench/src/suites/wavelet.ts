import { bare, js, oneCall, wasm } from "../contenders/huffpack.js";
import { buildHuff0, HUFF0_NAME, HUFF0_SKIPPED } from "../contenders/native.js";
import { zlibHuffman } from "../contenders/peers.js";
import { kindOf } from "../inputs/kinds.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare, type FileScores } from "../measure/compare.js";
import type { Score } from "../measure/race.js";
import { byGroup } from "../report/groups.js";
import type { SuiteReport } from "../report/report.js";
import { findScore, goal, measuredOn, ratioTargets, speedsAtLeast, type Target, target } from "../report/targets.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Suite, SuiteInput } from "./suite.js";

const wasmWavelet = bare(wasm, "wavelet, bare", { layout: "bytes", coding: "wavelet" });
const wasmTable = bare(wasm, "table, bare", { layout: "bytes" });
const jsWavelet = bare(js, "wavelet, bare", { layout: "bytes", coding: "wavelet" });
const jsTable = bare(js, "table, bare", { layout: "bytes" });
const withDefaults = oneCall(wasm, "wavelet", { coding: "wavelet" });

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
    targets: (["text", "binaries"] as const).flatMap((kind) => {
      const files = (standings.files ?? []).filter((_, index) => kindOf(corpus.files[index]) === kind);
      return measuredOn(kind, targets(means[kind], files));
    }),
  };
}

function targets(means: Score[], files: FileScores[]): Target[] {
  const sizeRatios = files.flatMap(({ scores }) => {
    const [wavelet, table] = [findScore(scores, wasmWavelet.name), findScore(scores, wasmTable.name)];
    return wavelet && table ? [wavelet.size / table.size] : [];
  });
  const worstSize = sizeRatios.length > 0 ? Math.max(...sizeRatios) : undefined;
  const size = goal("at most", 1.02);
  return [
    ...ratioTargets(means, wasmWavelet.name, HUFF0_NAME, speedsAtLeast(1, 1.25)),
    ...ratioTargets(means, wasmWavelet.name, wasmTable.name, { size, ...speedsAtLeast(0.95, 1.9) }),
    target(`${wasmWavelet.name} against ${wasmTable.name}: size of the worst file`, goal("at most", 1.03), worstSize),
    ...ratioTargets(means, jsWavelet.name, jsTable.name, speedsAtLeast(0.4, 0.35)),
    ...ratioTargets(means, withDefaults.name, zlibHuffman.name, { decompress: goal("at least", 3.7) }),
  ];
}
