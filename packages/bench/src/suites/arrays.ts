import { LAYOUTS } from "@huffpack/wasm";
import { atLevel, gzipAtLevel, js, wasm } from "../contenders/huffpack.js";
import { hasNodeZstd, nodeZstdAtLevel, zlibAtLevel, zstdAtLevel } from "../contenders/peers.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare, isSelected } from "../measure/compare.js";
import { geometricMean } from "../measure/statistics.js";
import { verifiedSizePercent } from "../measure/verified-size.js";
import { figure, ratio, ratiosByFile, sizePercent } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const TIMED_LEVELS = [1, 6];
/** Its default level, and its best. */
const ZSTD_LEVELS = [3, 19];

export const arraysSuite: Suite = {
  summary: "audio, pixels and other arrays against zlib and zstd; sizes at every level and layout",
  defaultRounds: 5,
  async run(input) {
    const sweeps = isSelected("wasm sizes", input.method) ? [autoAgainstNamedLayouts, sizesByLevel] : [];
    return joinReports([await speeds(input), ...sweeps.map((sweep) => sweep(input))]);
  },
};

/** The value that is worst, which is the highest, and where it was found. */
function worst(cases: { value: number; where: string }[]): { value: number; where: string } {
  return cases.reduce((highest, next) => (next.value > highest.value ? next : highest));
}

async function speeds({ arrays, method }: SuiteInput): Promise<SuiteReport> {
  const ours = [...TIMED_LEVELS.map((level) => atLevel(wasm, level)), atLevel(js, 1)];
  const [gzip, zlib] = [gzipAtLevel(wasm, 6), zlibAtLevel(6)];
  const peers = [zlib, ...ZSTD_LEVELS.map(hasNodeZstd ? nodeZstdAtLevel : zstdAtLevel)];
  const standings = await compare([...ours, gzip, ...peers], arrays.files.map(wholeFile), method);
  const { scores } = standings;
  return {
    comparisons: [{ title: "Whole files, geometric mean", baselines: [zlib.name], ...standings }],
    notes: [
      `The arrays are ${arrays.origin}: ${arrays.files.length} files.`,
      ...(hasNodeZstd ? [] : ["Skipped node-zstd: this Node has no zstd in `node:zlib`, so zstd-wasm stands in."]),
    ],
    ratios: [
      ...ours.flatMap(({ name }) => peers.map((peer) => ratio("geometric mean", scores, name, peer.name))),
      ...ratiosByFile(standings, gzip.name, zlib.name),
    ],
    figures: TIMED_LEVELS.map((level) => figure(`wasm ${level}: size`, sizePercent(scores, `wasm ${level}`), "%")),
  };
}

function autoAgainstNamedLayouts({ arrays, method }: SuiteInput): SuiteReport {
  const namedLayouts = LAYOUTS.filter((layout) => layout !== "auto");
  const figures = TIMED_LEVELS.map((level) => {
    const losses = arrays.files.flatMap((file) => {
      method.onProgress(`layouts at level ${level}, ${file.name}`);
      const auto = verifiedSizePercent(file, { level });
      return namedLayouts.map((layout) => ({
        value: auto - verifiedSizePercent(file, { level, layout }),
        where: `${layout} on ${file.name}`,
      }));
    });
    const { value, where } = worst(losses);
    const measure = `level ${level}, size of auto less the best named layout's, at worst (${where})`;
    return figure(measure, value, "points");
  });
  return { comparisons: [], figures, notes: [] };
}

/** The mean size of the arrays at each level, and whether a higher level ever does worse, on the corpus too. */
function sizesByLevel({ arrays, corpus, method }: SuiteInput): SuiteReport {
  const files = [...new Set([...arrays.files, ...corpus.files])].map((file) => {
    method.onProgress(`levels, ${file.name}`);
    return { name: file.name, sizes: LEVELS.map((level) => verifiedSizePercent(file, { level })) };
  });
  const figures = LEVELS.map(
    (level, index): Figure => ({
      measure: `size at level ${level}, geometric mean`,
      value: geometricMean(files.slice(0, arrays.files.length).map(({ sizes }) => sizes[index])),
      unit: "%",
    }),
  );
  const { value, where } = worst(
    files.flatMap(({ name, sizes }) =>
      sizes.slice(1).map((size, index) => ({
        value: size / Math.min(...sizes.slice(0, index + 1)),
        where: `level ${LEVELS[index + 1]} on ${name}`,
      })),
    ),
  );
  const measure = `size against a lower level's, at worst, with the corpus (${where})`;
  return { comparisons: [], figures: [...figures, figure(measure, value, "x")], notes: [] };
}
