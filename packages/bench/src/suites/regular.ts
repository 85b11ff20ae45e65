import { gzipAtLevel, wasm } from "../contenders/huffpack.js";
import { zlibAtLevel } from "../contenders/peers.js";
import { generateRegular } from "../inputs/regular.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare, isSelected } from "../measure/compare.js";
import { verifiedSizePercent } from "../measure/verified-size.js";
import { figure, ratio } from "../report/figures.js";
import type { GrowingReport, SuiteReport } from "../report/report.js";
import type { Suite, SuiteInput } from "./suite.js";

const LEVELS = [1, 6, 9];

export const regularSuite: Suite = {
  summary: "very regular data: gzip against zlib, and level 9 against level 6, on each input",
  defaultRounds: 3,
  run,
};

/** Gives no mean, which would hide the one input on which a search goes wrong. */
async function run({ regular = generateRegular(), method }: SuiteInput): Promise<SuiteReport> {
  const report: GrowingReport = {
    comparisons: [],
    ratios: [],
    figures: [],
    notes: [`The inputs are ${regular.origin}. Every decoder reads what zlib wrote at the level in its name.`],
  };
  const contenders = LEVELS.flatMap((level) => [gzipAtLevel(wasm, level), zlibAtLevel(level)]);
  for (const file of regular.files) {
    const { scores } = await compare(contenders, [wholeFile(file)], method);
    const gzipSize = ratio(file.name, scores, "wasm gzip 9", "wasm gzip 6").size ?? undefined;
    const hfpSize = isSelected("wasm sizes", method)
      ? verifiedSizePercent(file, { level: 9 }) / verifiedSizePercent(file, { level: 6 })
      : undefined;
    report.comparisons.push({ title: file.name, baselines: [], scores });
    report.ratios.push(...LEVELS.map((level) => ratio(file.name, scores, `wasm gzip ${level}`, `zlib ${level}`)));
    report.figures.push(
      figure(`${file.name}: size of level 9 against level 6, gzip`, gzipSize, "x"),
      figure(`${file.name}: size of level 9 against level 6, .hfp`, hfpSize, "x"),
    );
  }
  return report;
}
