import { drawSizeAgainstSpeedChart } from "../charts/size-against-speed.js";
import { atLevel, js, wasm } from "../contenders/huffpack.js";
import {
  fflateAtLevel,
  hasNodeZstd,
  nodeZstdAtLevel,
  pakoAtLevel,
  zlibAtLevel,
  zstdAtLevel,
} from "../contenders/peers.js";
import { findFile } from "../inputs/corpus.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { ratio } from "../report/figures.js";
import { byGroup } from "../report/groups.js";
import type { SuiteReport } from "../report/report.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const ZSTD_RIVALS = [
  { level: 2, zstdLevel: 1 },
  { level: 3, zstdLevel: 3 },
  { level: 6, zstdLevel: 6 },
  { level: 9, zstdLevel: 19 },
];
const PROSE_FILES = ["alice29.txt", "dickens.txt", "hongloumeng.txt"];
const PROSE_LEVELS = [6, 7, 8];

export const levelsSuite: Suite = {
  summary: "levels 1 to 9 against zlib, zstd, fflate and pako",
  defaultRounds: 3,
  run: async (input) => joinReports([await allLevels(input), await prose(input)]),
  chart: { fileName: "size-against-speed.svg", draw: drawSizeAgainstSpeedChart },
};

async function allLevels({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const contenders = [
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => atLevel(wasm, level)),
    ...[2, 6].map((level) => atLevel(js, level)),
    ...[1, 6, 9].map(zlibAtLevel),
    ...(hasNodeZstd ? ZSTD_RIVALS.map(({ zstdLevel }) => nodeZstdAtLevel(zstdLevel)) : []),
    ...[1, 3, 9].map(zstdAtLevel),
    fflateAtLevel(6),
    pakoAtLevel(6),
  ];
  const standings = await compare(contenders, corpus.files.map(wholeFile), method);
  const { scores } = standings;
  const { means, comparisons } = byGroup(standings, corpus.files, ["zlib 6", "zstd-wasm 1"]);
  return {
    comparisons,
    notes: [
      "The number is the level. zlib, fflate and pako write gzip; zstd-wasm writes no checksum.",
      hasNodeZstd
        ? "node-zstd is the native zstd in `node:zlib`, with its checksum on."
        : "Skipped node-zstd: this Node has no zstd in `node:zlib`, as Node 24 has.",
    ],
    ratios: [
      ratio("all files", scores, "wasm 2", "zstd-wasm 1"),
      ratio("all files", scores, "wasm 6", "zlib 6"),
      ratio("all files", scores, "wasm 9", "zlib 9"),
      ratio("all files", scores, "js 6", "fflate 6"),
      ...ZSTD_RIVALS.flatMap(({ level, zstdLevel }) =>
        (["text", "binaries", "text and binaries"] as const).map((group) =>
          ratio(group, means[group], `wasm ${level}`, `node-zstd ${zstdLevel}`),
        ),
      ),
    ],
  };
}

/** Prose has many short repeats, which is the hardest case for a search with a wider window than zlib's. */
async function prose({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const files = PROSE_FILES.flatMap((name) => findFile(corpus, name) ?? []);
  const contenders = PROSE_LEVELS.flatMap((level) => [atLevel(wasm, level), zlibAtLevel(level)]);
  const standings = await compare(contenders, files.map(wholeFile), method);
  return {
    comparisons: [{ title: `Prose, geometric mean of ${files.length}`, baselines: [], ...standings }],
    notes: files.length > 0 ? [] : [`Skipped prose: the input has none of ${PROSE_FILES.join(", ")}.`],
    ratios: PROSE_LEVELS.map((level) => ratio("prose", standings.scores, `wasm ${level}`, `zlib ${level}`)),
  };
}
