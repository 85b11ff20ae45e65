import { gzipAtLevel, js, wasm } from "../contenders/huffpack.js";
import { zlibAtLevel } from "../contenders/peers.js";
import { loadFolder } from "../inputs/corpus.js";
import { totalBytes } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { ratio } from "../report/figures.js";
import type { SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { NO_SMALL_FILES, type Suite, type SuiteInput } from "./suite.js";

const LEVEL = 6;

export const filesSuite: Suite = {
  summary: "gzip and gunzip of each file in Node's own npm folder, against zlib",
  defaultRounds: 9,
  run,
};

async function run({ method, smallFilesFolder: folder }: SuiteInput): Promise<SuiteReport> {
  const pieces = folder === undefined ? [] : loadFolder(folder).files.map(({ bytes }) => bytes);
  const ours = [wasm, js].map((backend) => gzipAtLevel(backend, LEVEL));
  const zlib = zlibAtLevel(LEVEL);
  const { scores } = await compare(
    [...ours, zlib],
    folder === undefined ? [] : [{ name: "small files", pieces }],
    method,
  );
  return {
    comparisons: [{ title: "One call for each file, all files together", baselines: [zlib.name], scores }],
    ratios: ours.map(({ name }) => ratio("small files", scores, name, zlib.name)),
    notes: [
      folder === undefined
        ? NO_SMALL_FILES
        : `There are ${formatNumber(pieces.length)} files of ${formatNumber(totalBytes(pieces))} bytes in all. Every decoder reads what zlib wrote.`,
    ],
  };
}
