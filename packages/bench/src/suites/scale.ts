import { gzipAtLevel, js, oneCall, wasm } from "../contenders/huffpack.js";
import { concatenate, repeatCorpus, type Workload } from "../inputs/workloads.js";
import { compareWorkloads } from "../measure/compare.js";
import { type Contender, DIRECTIONS } from "../measure/contender.js";
import { BYTES_PER_MB } from "../measure/race.js";
import { figure } from "../report/figures.js";
import type { GrowingReport, SuiteReport } from "../report/report.js";
import { GZIP_INPUT_SHARE, joinReports, SIZE_FACTOR, type Suite, type SuiteInput } from "./suite.js";

export const scaleSuite: Suite = {
  summary: "time per byte at 500 MB against 50 MB, and for gzip at 100 MB against 10 MB",
  defaultRounds: 3,
  async run(input) {
    const report = joinReports([
      await atTwoSizes([oneCall(wasm), oneCall(js)], input.largeBytes, input),
      await atTwoSizes([gzipAtLevel(wasm, 6), gzipAtLevel(js, 6)], input.largeBytes * GZIP_INPUT_SHARE, input),
    ]);
    report.notes.push(`A large input is the small one ${SIZE_FACTOR} times over, so both hold the same mix of data.`);
    return report;
  },
};

async function atTwoSizes(
  contenders: Contender[],
  largeBytes: number,
  { corpus, method }: SuiteInput,
): Promise<SuiteReport> {
  const smallInput = concatenate([...repeatCorpus(corpus, Math.ceil(largeBytes / SIZE_FACTOR))]);
  const largeInput = concatenate(Array.from({ length: SIZE_FACTOR }, () => smallInput));
  const workloads = [smallInput, largeInput].map(
    (input): Workload => ({ name: `at ${input.length / BYTES_PER_MB} MB`, pieces: [input] }),
  );

  const report: GrowingReport = { comparisons: [], ratios: [], figures: [], notes: [] };
  for (const contender of contenders) {
    const scores = await compareWorkloads(contender, workloads, method);
    const [small, large] = [scores.at(0), scores.at(1)];
    report.comparisons.push({ title: `${contender.name}, one call`, baselines: [], scores });
    for (const direction of DIRECTIONS) {
      const measure = `${contender.name}, time per byte ${workloads[1].name} against ${workloads[0].name}: ${direction}`;
      report.figures.push(figure(measure, small && large && small[direction] / large[direction], "x"));
    }
  }
  return report;
}
