import { js, oneCall, wasm } from "../contenders/huffpack.js";
import { zlibHuffmanForSmallInputs as zlib } from "../contenders/peers.js";
import { spreadSlices } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { ratio } from "../report/figures.js";
import type { GrowingReport, SuiteReport } from "../report/report.js";
import type { Suite, SuiteInput } from "./suite.js";

const SLICE_KIB = [1, 16];
/** Far more data than a branch predictor can learn, as it would learn one slice coded over and over. */
const MAX_KIB_PER_FILE = 512;

export const smallSuite: Suite = { summary: "1 KiB and 16 KiB inputs against zlib", defaultRounds: 5, run };

async function run({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const report: GrowingReport = { comparisons: [], ratios: [], figures: [], notes: [] };
  for (const sliceKib of SLICE_KIB) {
    const label = `${sliceKib} KiB slices`;
    const workloads = corpus.files
      .map((file) => spreadSlices(file, sliceKib * 1024, MAX_KIB_PER_FILE / sliceKib))
      .filter(({ pieces }) => pieces.length > 0);
    const tooShort = corpus.files.length - workloads.length;
    if (tooShort > 0) report.notes.push(`Skipped files shorter than ${sliceKib} KiB: ${tooShort}.`);

    const wasmDefault = oneCall(wasm, `on ${sliceKib} KiB`);
    const standings = await compare([wasmDefault, oneCall(js, `on ${sliceKib} KiB`), zlib], workloads, method);
    report.comparisons.push({ title: `${label}, geometric mean`, baselines: [zlib.name], ...standings });
    report.ratios.push(ratio(label, standings.scores, wasmDefault.name, zlib.name));
  }
  return report;
}
