import { CHROMIUM, FIREFOX, find } from "../browser/browsers.js";
import { timeJobsIn } from "../browser/time-jobs.js";
import { drawJobsChart } from "../charts/speed.js";
import { type Job, timeJob } from "../contenders/jobs.js";
import { zlibAtLevel } from "../contenders/peers.js";
import { loadFolder } from "../inputs/corpus.js";
import { isTextOrBinary, type Kind, kindOf } from "../inputs/kinds.js";
import { spreadSlices, type Workload, wholeFile } from "../inputs/workloads.js";
import type { Score } from "../measure/race.js";
import { ratio } from "../report/figures.js";
import type { SuiteReport } from "../report/report.js";
import { joinReports, NO_SMALL_FILES, type Suite, type SuiteInput } from "./suite.js";

const SLICE_BYTES = 1024;
const MAX_SLICES_PER_FILE = 64;

export const jobsSuite: Suite = {
  summary: "gzip and zip against the built-in, pako, fflate and JSZip, in Node, Chromium and Firefox",
  defaultRounds: 5,
  chart: { fileName: "jobs.svg", draw: drawJobsChart },
  async run(input) {
    const { method } = input;
    const jobs = jobsOf(input);
    const inNode: Score[][] = [];
    for (const job of jobs) inNode.push(await timeJob(job, zlibAtLevel(6), method));
    const reports = [reportOf("Node", jobs, inNode)];
    for (const browser of [CHROMIUM, FIREFOX]) {
      method.onProgress(browser.name);
      const version = find(browser)?.version;
      reports.push(
        version === undefined
          ? { comparisons: [], notes: [`Skipped ${browser.name}: it is not installed.`] }
          : reportOf(`${browser.name} ${version}`, jobs, await timeJobsIn(browser, jobs, method)),
      );
    }
    const report = joinReports(reports);
    report.notes.push(
      "All are at level 6. The gzip decoders read what zlib writes, and the zip readers what fflate wrote.",
    );
    if (input.smallFilesFolder === undefined) report.notes.push(NO_SMALL_FILES);
    return report;
  },
};

function jobsOf({ corpus: { files }, smallFilesFolder }: SuiteInput): Job[] {
  const wholeFiles = (kind: Kind): Workload[] => files.filter((file) => kindOf(file) === kind).map(wholeFile);
  const slices = files.filter(isTextOrBinary).map((file) => spreadSlices(file, SLICE_BYTES, MAX_SLICES_PER_FILE));
  return [
    { title: "gzip, text", workloads: wholeFiles("text") },
    { title: "gzip, binaries", workloads: wholeFiles("binaries") },
    { title: "gzip, 1 KiB at a time", workloads: slices.filter(({ pieces }) => pieces.length > 0) },
    { title: "zip, many small files", files: smallFilesFolder === undefined ? [] : loadFolder(smallFilesFolder).files },
  ];
}

function reportOf(runtime: string, jobs: Job[], scores: Score[][]): SuiteReport {
  const comparisons = jobs.map(({ title }, index) => ({
    title: `${runtime}: ${title}`,
    baselines: [],
    scores: scores[index],
  }));
  const ratios = comparisons.flatMap(({ title, scores: all }) =>
    all.slice(1).map((peer) => ratio(title, all, all[0].name, peer.name)),
  );
  return { comparisons, ratios, notes: [] };
}
