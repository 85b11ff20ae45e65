import { js, oneCall, wasm } from "../contenders/huffpack.js";
import { concatenate, repeatCorpus, type Workload } from "../inputs/workloads.js";
import { compareWorkloads } from "../measure/compare.js";
import { DIRECTIONS } from "../measure/contender.js";
import { BYTES_PER_MB } from "../measure/race.js";
import type { SuiteReport } from "../report/report.js";
import { goal, target } from "../report/targets.js";
import type { Suite, SuiteInput } from "./suite.js";

const SIZE_FACTOR = 10;

export const scaleSuite: Suite = { summary: "time per byte at 500 MB against 50 MB", defaultRounds: 5, run };

async function run({ corpus, method, largeBytes }: SuiteInput): Promise<SuiteReport> {
  const smallInput = concatenate([...repeatCorpus(corpus, Math.ceil(largeBytes / SIZE_FACTOR))]);
  const largeInput = concatenate(Array.from({ length: SIZE_FACTOR }, () => smallInput));
  const workloads = [smallInput, largeInput].map(
    (input): Workload => ({ name: `at ${input.length / BYTES_PER_MB} MB`, pieces: [input] }),
  );

  const notes = [`The large input is the small one ${SIZE_FACTOR} times over, so both hold the same mix of data.`];
  const report: SuiteReport = { comparisons: [], notes, targets: [] };
  for (const backend of [wasm, js]) {
    const scores = await compareWorkloads(oneCall(backend), workloads, method);
    const [small, large] = [scores.at(0), scores.at(1)];
    report.comparisons.push({ title: `The ${backend.name} backend, one call`, baselines: [], scores });
    for (const direction of DIRECTIONS) {
      const measure = `${backend.name} time per byte ${workloads[1].name} against ${workloads[0].name}: ${direction}`;
      report.targets.push(target(measure, goal("at most", 1.2), small && large && small[direction] / large[direction]));
    }
  }
  return report;
}
