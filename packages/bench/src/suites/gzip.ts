import { existsSync } from "node:fs";
import { raceTools } from "../commands/throughput.js";
import { gzipTool, HUFFPACK_SCRIPT, huffpackGzipTool, isInstalled, pigzTool } from "../commands/tools.js";
import { gzipAtLevel, js, wasm } from "../contenders/huffpack.js";
import { gzipNodeStream, gzipWebStream } from "../contenders/huffpack-streams.js";
import { buildLibdeflate, LIBDEFLATE_SKIPPED } from "../contenders/native.js";
import { fflateAtLevel, pakoAtLevel, zlibAtLevel, zlibHuffman, zlibOutput } from "../contenders/peers.js";
import { isTextOrBinary } from "../inputs/kinds.js";
import { spreadSlices, wholeFile } from "../inputs/workloads.js";
import { compare, isSelected } from "../measure/compare.js";
import { DIRECTIONS } from "../measure/contender.js";
import { BYTES_PER_MB, type Score } from "../measure/race.js";
import { byGroup } from "../report/groups.js";
import type { SuiteReport } from "../report/report.js";
import { findScore, goal, measuredOn, ratioTargets, speedsAtLeast, type Target, target } from "../report/targets.js";
import { withScratchFolder } from "../system/scratch.js";
import { gzipBundles } from "./bundle.js";
import { GZIP_INPUT_SHARE, joinReports, type Suite, type SuiteInput } from "./suite.js";

const LEVELS = [1, 6, 9];
const TYPESCRIPT_LEVELS = [1, 6] as const;
const SLICE_BYTES = 1024;
const MAX_SLICES_PER_FILE = 256;

export const gzipSuite: Suite = {
  summary: "gzip against zlib, libdeflate, pako and fflate; small inputs, streams, the command, bundles",
  defaultRounds: 3,
  run: async (input) =>
    joinReports([
      await withScratchFolder((folder) => wholeFiles(input, folder)),
      await smallInputs(input),
      await commands(input),
      await gzipBundles(),
    ]),
};

async function wholeFiles({ corpus, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const libdeflate = buildLibdeflate(scratchFolder, LEVELS);
  const streams = [gzipWebStream(wasm, 6), gzipNodeStream(wasm, 6)];
  const contenders = [
    ...[...LEVELS, "huffman-only" as const].map((level) => gzipAtLevel(wasm, level)),
    ...streams,
    ...LEVELS.map(zlibAtLevel),
    zlibHuffman,
    ...libdeflate,
    ...TYPESCRIPT_LEVELS.flatMap((level) => [
      gzipAtLevel(js, level),
      pakoAtLevel(level, zlibOutput(level)),
      fflateAtLevel(level, zlibOutput(level)),
    ]),
  ];
  const standings = await compare(contenders, corpus.files.map(wholeFile), method);
  const { means, comparisons } = byGroup(standings, corpus.files, ["zlib 6"]);
  const scores = means["text and binaries"];
  const againstZlib = (level: string, maxSize: number, minSpeed: number): Target[] =>
    ratioTargets(scores, `wasm gzip ${level}`, `zlib ${level}`, {
      size: goal("at most", maxSize),
      compress: goal("at least", minSpeed),
    });
  return {
    comparisons,
    notes: [
      "Every decoder reads what zlib wrote at the level in its name.",
      "A stream is set up anew for each file, and fed 64 KiB chunks.",
      libdeflate.length > 0 ? "libdeflate is native, and writes into buffers that it keeps." : LIBDEFLATE_SKIPPED,
    ],
    targets: measuredOn("text and binaries", [
      ...ratioTargets(scores, "wasm gzip 6", "zlib 6", { decompress: goal("at least", 1.25) }),
      ...againstZlib("1", 1, 1.7),
      ...againstZlib("6", 1, 1.4),
      ...againstZlib("9", 0.98, 1),
      ...againstZlib("huffman-only", 1.005, 4),
      ...TYPESCRIPT_LEVELS.flatMap((level) => againstJavaScriptPeers(scores, level)),
      ...streams.flatMap(({ name }) => ratioTargets(scores, name, "wasm gzip 6", speedsAtLeast(0.75, 0.75))),
    ]),
  };
}

function againstJavaScriptPeers(scores: Score[], level: number): Target[] {
  const [ours, pako, fflate] = ["js gzip", "pako", "fflate"].map((name) => findScore(scores, `${name} ${level}`));
  return DIRECTIONS.map((direction) =>
    target(
      `js gzip ${level} against the faster of pako and fflate: ${direction}`,
      goal("at least", 1.3),
      ours && pako && fflate && ours[direction] / Math.max(pako[direction], fflate[direction]),
    ),
  );
}

async function smallInputs({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const workloads = corpus.files
    .filter(isTextOrBinary)
    .map((file) => spreadSlices(file, SLICE_BYTES, MAX_SLICES_PER_FILE))
    .filter(({ pieces }) => pieces.length > 0);
  const [ours, zlib] = [gzipAtLevel(wasm, 6), zlibAtLevel(6)];
  const standings = await compare([ours, gzipAtLevel(js, 6), zlib], workloads, method);
  return {
    comparisons: [{ title: "1 KiB slices of text and binaries, geometric mean", baselines: [zlib.name], ...standings }],
    notes: [],
    targets: measuredOn("1 KiB", ratioTargets(standings.scores, ours.name, zlib.name, speedsAtLeast(2, 2))),
  };
}

async function commands({ corpus, method, largeBytes }: SuiteInput): Promise<SuiteReport> {
  const ours = huffpackGzipTool(2);
  const missing = [
    ...(existsSync(HUFFPACK_SCRIPT) ? [] : [ours]),
    ...[pigzTool, gzipTool].filter((tool) => !isInstalled(tool)),
  ];
  const tools = [ours, pigzTool, gzipTool].filter((tool) => !missing.includes(tool) && isSelected(tool.name, method));
  const inputBytes = Math.ceil(largeBytes * GZIP_INPUT_SHARE);
  const files = corpus.files.filter(isTextOrBinary);
  const scores = await raceTools(
    tools,
    files.length > 0 ? { ...corpus, files } : corpus,
    inputBytes,
    method,
    zlibOutput(6),
  );
  const title = `Whole processes, file to file, on ${inputBytes / BYTES_PER_MB} MB of text and binaries repeated`;
  return {
    comparisons: [{ title, baselines: [pigzTool.name, gzipTool.name], scores }],
    notes: missing.map(({ name }) => `Skipped ${name}: it is not installed or built.`),
    targets: [
      ...ratioTargets(scores, ours.name, pigzTool.name, { compress: goal("at least", 1.7) }),
      ...ratioTargets(scores, ours.name, gzipTool.name, { decompress: goal("at least", 2) }),
    ],
  };
}
