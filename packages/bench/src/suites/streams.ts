import { js, oneCall, wasm } from "../contenders/huffpack.js";
import { nodeStream, webStream } from "../contenders/huffpack-streams.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { ratio } from "../report/figures.js";
import type { GrowingReport, SuiteReport } from "../report/report.js";
import type { Suite, SuiteInput } from "./suite.js";

export const streamsSuite: Suite = { summary: "web and Node streams against one call", defaultRounds: 5, run };

async function run({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const notes = ["Each file gets a new stream, fed 64 KiB chunks; setting it up is timed too."];
  const report: GrowingReport = { comparisons: [], ratios: [], figures: [], notes };
  for (const backend of [wasm, js]) {
    const baseline = oneCall(backend, "one call");
    const streams = [webStream(backend), nodeStream(backend)];
    const standings = await compare([baseline, ...streams], corpus.files.map(wholeFile), method);
    const title = `The ${backend.name} backend, geometric mean`;
    report.comparisons.push({ title, baselines: [baseline.name], ...standings });
    report.ratios.push(...streams.map(({ name }) => ratio("all files", standings.scores, name, baseline.name)));
  }
  return report;
}
