import { oneCall, wasm } from "../contenders/huffpack.js";
import { type CorpusFile, findFile } from "../inputs/corpus.js";
import { isText } from "../inputs/kinds.js";
import { systemPrograms } from "../inputs/programs.js";
import { type Workload, wholeFile } from "../inputs/workloads.js";
import { compare, compareWorkloads } from "../measure/compare.js";
import { figure, ratio, ratiosByFile, sizePercent } from "../report/figures.js";
import type { Comparison, SuiteReport } from "../report/report.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const BF16_FILE = "magika.bf16";
const PROSE_FILE = "dickens.txt";
const NUMERIC_FILES = [BF16_FILE, "silero-vad.f32", "guitar.i16"];

const PROGRAM_LEVELS = [1, 2, 4];

const auto = oneCall(wasm, "auto");
const bytes = oneCall(wasm, "bytes", { layout: "bytes" });

export const layoutsSuite: Suite = {
  summary: "what numeric layouts save, and what detecting them costs",
  defaultRounds: 9,
  async run(input) {
    const reports = [await numericSizes(input), await bf16AgainstProse(input), await costOnText(input)];
    for (const level of PROGRAM_LEVELS) reports.push(await costOnPrograms(level, input));
    return joinReports(reports);
  },
};

function missingFileNote(fileName: string): string {
  return `Skipped ${fileName}: the input has no such file.`;
}

async function numericSizes({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const reports: SuiteReport[] = [];
  for (const fileName of NUMERIC_FILES) {
    const file = findFile(corpus, fileName);
    const { scores } = await compare([auto, bytes], file ? [wholeFile(file)] : [], method);
    reports.push({
      comparisons: [{ title: fileName, baselines: [bytes.name], scores }],
      figures: [figure(`${fileName}: size`, sizePercent(scores, auto.name), "%")],
      notes: file ? [] : [missingFileNote(fileName)],
    });
  }
  return joinReports(reports);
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
    ratios: [ratio("two files", scores, `${auto.name} on BF16`, onProse)],
  };
}

async function costOnText({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const textFiles = corpus.files.filter(isText);
  const standings = await compare([auto, bytes], textFiles.map(wholeFile), method);
  const comparison: Comparison = { title: "Text files, geometric mean", baselines: [bytes.name], ...standings };
  return {
    comparisons: [comparison],
    notes: textFiles.length > 0 ? [] : ["Skipped the cost on text: the input has no text file."],
    ratios: [ratio("text", standings.scores, auto.name, bytes.name)],
  };
}

/** A program has tables of numbers here and there, so the search for arrays has most to do on it. */
async function costOnPrograms(level: number, { method }: SuiteInput): Promise<SuiteReport> {
  const programs = systemPrograms();
  if (programs.length === 0) return { comparisons: [], notes: [`Skipped programs at level ${level}: none was found.`] };
  const pair = [oneCall(wasm, `auto ${level}`, { level }), oneCall(wasm, `bytes ${level}`, { level, layout: "bytes" })];
  const standings = await compare(pair, programs.map(wholeFile), method);
  return { comparisons: [], notes: [], ratios: ratiosByFile(standings, pair[0].name, pair[1].name) };
}
