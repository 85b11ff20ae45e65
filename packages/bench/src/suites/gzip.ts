import { existsSync } from "node:fs";
import { raceTools } from "../commands/throughput.js";
import { gzipTool, HUFFPACK_SCRIPT, huffpackGzipTool, isInstalled, pigzTool } from "../commands/tools.js";
import { gzipAtLevel, js, wasm } from "../contenders/huffpack.js";
import { gzipNodeStream, gzipWebStream } from "../contenders/huffpack-streams.js";
import { buildLibdeflate, LIBDEFLATE_SKIPPED } from "../contenders/native.js";
import {
  fflateAtLevel,
  pakoAtLevel,
  wasmLibdeflateAtLevel,
  zlibAtLevel,
  zlibHuffman,
  zlibOutput,
} from "../contenders/peers.js";
import { gzipIn, RUNTIMES } from "../contenders/runtimes.js";
import { isTextOrBinary } from "../inputs/kinds.js";
import { spreadSlices, wholeFile } from "../inputs/workloads.js";
import { compare, isSelected } from "../measure/compare.js";
import { DIRECTIONS } from "../measure/contender.js";
import { BYTES_PER_MB, type Score } from "../measure/race.js";
import { figure, findScore, ratio } from "../report/figures.js";
import { byGroup } from "../report/groups.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { withScratchFolder } from "../system/scratch.js";
import { gzipBundles } from "./bundle.js";
import { GZIP_INPUT_SHARE, joinReports, type Suite, type SuiteInput } from "./suite.js";

const LEVELS = [1, 6, 9];
const TYPESCRIPT_LEVELS = [1, 6] as const;
const KINDS = ["text", "binaries"] as const;
const SLICE_BYTES = 1024;
const MAX_SLICES_PER_FILE = 256;

export const gzipSuite: Suite = {
  summary: "gzip against zlib, libdeflate, pako, fflate, Bun and Deno; small inputs, streams, the command, bundles",
  defaultRounds: 3,
  run: async (input) =>
    joinReports([
      await withScratchFolder((folder) => wholeFiles(input, folder)),
      await againstWasmLibdeflate(input),
      await withScratchFolder((folder) => otherRuntimes(input, folder)),
      await smallInputs(input),
      await commands(input),
      ...(isSelected("bundles", input.method) ? [await gzipBundles()] : []),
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
  const pairs = [
    ...[...LEVELS, "huffman-only"].map((level) => [`wasm gzip ${level}`, `zlib ${level}`]),
    ["wasm gzip 6", "libdeflate 6"],
  ];
  return {
    comparisons,
    notes: [
      "Every decoder reads what zlib wrote at the level in its name.",
      "A stream is set up anew for each file, and fed 64 KiB chunks.",
      libdeflate.length > 0 ? "libdeflate is native, and writes into buffers that it keeps." : LIBDEFLATE_SKIPPED,
    ],
    ratios: [
      ...pairs.flatMap(([ours, peer]) =>
        (["text", "binaries", "text and binaries"] as const).map((group) => ratio(group, means[group], ours, peer)),
      ),
      ...streams.map(({ name }) => ratio("text and binaries", scores, name, "wasm gzip 6")),
    ],
    figures: TYPESCRIPT_LEVELS.flatMap((level) => againstJavaScriptPeers(scores, level)),
  };
}

function againstJavaScriptPeers(scores: Score[], level: number): Figure[] {
  const [ours, pako, fflate] = ["js gzip", "pako", "fflate"].map((name) => findScore(scores, `${name} ${level}`));
  return DIRECTIONS.map((direction) =>
    figure(
      `text and binaries: js gzip ${level} against the faster of pako and fflate: ${direction}`,
      ours && pako && fflate && ours[direction] / Math.max(pako[direction], fflate[direction]),
      "x",
    ),
  );
}

async function againstWasmLibdeflate({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const files = corpus.files.filter(isTextOrBinary);
  const pairs = LEVELS.map((level) => [gzipAtLevel(wasm, level), wasmLibdeflateAtLevel(level)]);
  const { means } = byGroup(await compare(pairs.flat(), files.map(wholeFile), method), files, []);
  const figures = pairs.flatMap(([ours, peer]) =>
    KINDS.flatMap((kind) => {
      const { size, compress } = ratio(kind, means[kind], ours.name, peer.name);
      const title = `${kind}: ${ours.name} against ${peer.name}`;
      return [
        figure(`${title}: size`, size ?? undefined, "x"),
        figure(`${title}: compress`, compress ?? undefined, "x"),
      ];
    }),
  );
  return { comparisons: [], figures, notes: ["libdeflate-wasm is the package `libdeflate`, which only compresses."] };
}

async function otherRuntimes({ corpus, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const files = corpus.files.filter(isTextOrBinary);
  const reports: SuiteReport[] = [];
  for (const runtime of Object.keys(RUNTIMES)) {
    const pair = gzipIn(runtime, 6, scratchFolder);
    const { means } = byGroup(await compare(pair, files.map(wholeFile), method), files, []);
    reports.push({
      comparisons: [],
      ratios: pair.length > 0 ? KINDS.map((kind) => ratio(kind, means[kind], pair[0].name, pair[1].name)) : [],
      notes: pair.length > 0 ? [] : [`Skipped ${runtime}: it is not installed.`],
    });
  }
  return joinReports(reports);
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
    ratios: [ratio("1 KiB slices", standings.scores, ours.name, zlib.name)],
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
    ratios: [pigzTool, gzipTool].map(({ name }) => ratio("whole processes", scores, ours.name, name)),
  };
}
