import { oneCall, wasm } from "../contenders/huffpack.js";
import { type CorpusFile, findFile } from "../inputs/corpus.js";
import { isText } from "../inputs/kinds.js";
import { type Workload, wholeFile } from "../inputs/workloads.js";
import { compare, compareWorkloads } from "../measure/compare.js";
import type { Comparison, SuiteReport } from "../report/report.js";
import { goal, measuredOn, ratioTargets, sizePercent, speedsAtLeast, target } from "../report/targets.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const BF16_FILE = "magika.bf16";
const PROSE_FILE = "dickens.txt";
const MAX_SIZE_PERCENT: Record<string, number> = { [BF16_FILE]: 66.7, "silero-vad.f32": 85, "guitar.i16": 69 };

const auto = oneCall(wasm, "auto");
const bytes = oneCall(wasm, "bytes", { layout: "bytes" });

export const layoutsSuite: Suite = {
  summary: "what numeric layouts save, and what detecting them costs",
  defaultRounds: 9,
  async run(input) {
    return joinReports([await numericSizes(input), await bf16AgainstProse(input), await costOnText(input)]);
  },
};

function missingFileNote(fileName: string): string {
  return `Skipped ${fileName}: the input has no such file.`;
}

async function numericSizes({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const report: SuiteReport = { comparisons: [], notes: [], targets: [] };
  for (const [fileName, maxPercent] of Object.entries(MAX_SIZE_PERCENT)) {
    const file = findFile(corpus, fileName);
    if (!file) report.notes.push(missingFileNote(fileName));
    const { scores } = await compare([auto, bytes], file ? [wholeFile(file)] : [], method);
    report.comparisons.push({ title: fileName, baselines: [bytes.name], scores });
    report.targets.push(target(`${fileName}: size`, goal("at most", maxPercent, "%"), sizePercent(scores, auto.name)));
  }
  return report;
}

async function bf16AgainstProse({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const bf16 = findFile(corpus, BF16_FILE);
  const prose = findFile(corpus, PROSE_FILE);
  const named = (name: string, file: CorpusFile): Workload => wholeFile({ ...file, name });
  const workloads = bf16 && prose ? [named("on BF16", bf16), named("on prose", prose)] : [];
  const scores = await compareWorkloads(auto, workloads, method);
  const onProse = `${auto.name} on prose`;
  return {
    comparisons: [{ title: `${BF16_FILE} against ${PROSE_FILE}`, baselines: [onProse], scores }],
    notes: prose ? [] : [missingFileNote(PROSE_FILE)],
    targets: ratioTargets(scores, `${auto.name} on BF16`, onProse, speedsAtLeast(1, 1)),
  };
}

async function costOnText({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const textFiles = corpus.files.filter(isText);
  const standings = await compare([auto, bytes], textFiles.map(wholeFile), method);
  const comparison: Comparison = { title: "Text files, geometric mean", baselines: [bytes.name], ...standings };
  const nearlyAsFast = goal("over", 0.97);
  const goals = { compress: nearlyAsFast, decompress: nearlyAsFast };
  return {
    comparisons: [comparison],
    notes: textFiles.length > 0 ? [] : ["Skipped the cost on text: the input has no text file."],
    targets: measuredOn("text", ratioTargets(standings.scores, auto.name, bytes.name, goals)),
  };
}
