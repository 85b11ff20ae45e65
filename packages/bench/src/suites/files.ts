import { gzipAtLevel, js, wasm } from "../contenders/huffpack.js";
import { zlibAtLevel } from "../contenders/peers.js";
import { loadFolder } from "../inputs/corpus.js";
import { findNpmFolder } from "../inputs/npm-folder.js";
import { totalBytes } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { ratio } from "../report/figures.js";
import type { SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import type { Suite, SuiteInput } from "./suite.js";

const LEVEL = 6;

export const filesSuite: Suite = {
  summary: "gzip and gunzip of each file in Node's own npm folder, against zlib",
  defaultRounds: 9,
  run,
};

async function run({ method }: SuiteInput): Promise<SuiteReport> {
  const folder = findNpmFolder();
  const pieces = folder === undefined ? [] : loadFolder(folder).files.map(({ bytes }) => bytes);
  const ours = [wasm, js].map((backend) => gzipAtLevel(backend, LEVEL));
  const zlib = zlibAtLevel(LEVEL);
  const { scores } = await compare([...ours, zlib], folder === undefined ? [] : [{ name: "npm", pieces }], method);
  return {
    comparisons: [{ title: "One call for each file, all files together", baselines: [zlib.name], scores }],
    ratios: ours.map(({ name }) => ratio("npm's files", scores, name, zlib.name)),
    notes: [
      folder === undefined
        ? "Skipped npm's files: this Node was installed without npm."
        : `npm has ${formatNumber(pieces.length)} files of ${formatNumber(totalBytes(pieces))} bytes in all. Every decoder reads what zlib wrote.`,
    ],
  };
}
