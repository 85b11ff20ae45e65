import { drawSizeAgainstSpeedChart } from "../charts/size-against-speed.js";
import { atLevel, js, wasm } from "../contenders/huffpack.js";
import { fflateAtLevel, pakoAtLevel, zlibAtLevel, zstdAtLevel } from "../contenders/peers.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import type { SuiteReport } from "../report/report.js";
import { goal, ratioTargets, speedsAtLeast } from "../report/targets.js";
import type { Suite, SuiteInput } from "./suite.js";

export const levelsSuite: Suite = {
  summary: "levels 1 to 9 against zlib, zstd-wasm, fflate and pako",
  defaultRounds: 5,
  run,
  chart: { fileName: "size-against-speed.svg", draw: drawSizeAgainstSpeedChart },
};

async function run({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const contenders = [
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => atLevel(wasm, level)),
    ...[2, 6].map((level) => atLevel(js, level)),
    ...[1, 6, 9].map(zlibAtLevel),
    ...[1, 3, 9].map(zstdAtLevel),
    fflateAtLevel(6),
    pakoAtLevel(6),
  ];
  const standings = await compare(contenders, corpus.files.map(wholeFile), method);
  const { scores } = standings;
  const faster = goal("over", 1);
  return {
    comparisons: [{ title: "Whole files, geometric mean", baselines: ["zlib 6", "zstd-wasm 1"], ...standings }],
    notes: ["The number is the level. zlib, fflate and pako write gzip; zstd-wasm writes no checksum."],
    targets: [
      ...ratioTargets(scores, "wasm 2", "zstd-wasm 1", { size: goal("at most", 1), ...speedsAtLeast(1, 1.5) }),
      ...ratioTargets(scores, "wasm 6", "zlib 6", { size: goal("at most", 0.95), ...speedsAtLeast(1.5, 1.3) }),
      ...ratioTargets(scores, "wasm 9", "zlib 9", { size: goal("at most", 0.9), ...speedsAtLeast(0.5, 1.3) }),
      ...ratioTargets(scores, "js 6", "fflate 6", { size: goal("under", 1), compress: faster, decompress: faster }),
    ],
  };
}
