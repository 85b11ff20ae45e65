import { type CompressOptions, compress, decompress, LAYOUTS } from "@huffpack/wasm";
import { atLevel, js, wasm } from "../contenders/huffpack.js";
import { zlibHuffman } from "../contenders/peers.js";
import type { CorpusFile } from "../inputs/corpus.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { WrongOutputError } from "../measure/contender.js";
import { geometricMean } from "../measure/statistics.js";
import { figure, ratio, sizePercent } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const TIMED_LEVELS = [1, 6];

export const arraysSuite: Suite = {
  summary: "audio, pixels and other arrays: sizes at every level and layout, and speed",
  defaultRounds: 5,
  run: async (input) => joinReports([await speeds(input), autoAgainstNamedLayouts(input), sizesByLevel(input)]),
};

/** The value that is worst, which is the highest, and where it was found. */
function worst(cases: { value: number; where: string }[]): { value: number; where: string } {
  return cases.reduce((highest, next) => (next.value > highest.value ? next : highest));
}

function verifiedSizePercent({ name, bytes }: CorpusFile, options: Pick<CompressOptions, "level" | "layout">): number {
  const packed = compress(bytes, { ...options, backend: wasm });
  if (Buffer.compare(decompress(packed, { backend: wasm }), bytes) !== 0) {
    throw new WrongOutputError(`wasm ${JSON.stringify(options)}`, name);
  }
  return (100 * packed.length) / bytes.length;
}

async function speeds({ arrays, method }: SuiteInput): Promise<SuiteReport> {
  const contenders = [atLevel(wasm, 1), atLevel(wasm, 6), atLevel(js, 1), zlibHuffman];
  const standings = await compare(contenders, arrays.files.map(wholeFile), method);
  const { scores } = standings;
  return {
    comparisons: [{ title: "Whole files, geometric mean", baselines: [zlibHuffman.name], ...standings }],
    notes: [`The arrays are ${arrays.origin}: ${arrays.files.length} files.`],
    ratios: [ratio("all arrays", scores, "wasm 1", zlibHuffman.name)],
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
