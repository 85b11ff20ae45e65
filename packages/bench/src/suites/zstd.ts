import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import foxglove from "@foxglove/wasm-zstd";
import { zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import { CHROMIUM, FIREFOX, find } from "../browser/browsers.js";
import { raceZstdIn } from "../browser/time-jobs.js";
import { canMeasureMemory, measurePipe } from "../commands/memory.js";
import { HUFFPACK_SCRIPT, huffpackCommand, type Tool } from "../commands/tools.js";
import { trainZstd } from "../contenders/native.js";
import { hasNodeZstd, hasNodeZstdDictionaries, NODE_ZSTD, nodeZstdWith } from "../contenders/peers.js";
import { type FramedFile, raceZstd, ZSTD_LEVELS, type ZstdStandings, zstdLibraries } from "../contenders/zstd.js";
import type { CorpusFile } from "../inputs/corpus.js";
import { hasManyLines, isTextOrBinary, kindOf } from "../inputs/kinds.js";
import { splitLines, type Workload, wholeFile } from "../inputs/workloads.js";
import { codecContender } from "../measure/codec.js";
import { compare, type FileScores, isSelected } from "../measure/compare.js";
import type { Direction } from "../measure/contender.js";
import { geometricMean } from "../measure/statistics.js";
import { eachWay, findScore, megabytes, ratiosByFile } from "../report/figures.js";
import type { Ratio, SuiteReport } from "../report/report.js";
import { withScratchFolder } from "../system/scratch.js";
import { BUNDLE_NOTE, bundleSize } from "./bundle.js";
import { joinReports, SIZE_FACTOR, type Suite, type SuiteInput } from "./suite.js";

const WASM_PEERS = ["foxglove", "bokuweb", "zstddec"];
const DICTIONARY_BYTES = 32 * 1024;
const MAX_LINES_PER_FILE = 4000;

export const zstdSuite: Suite = {
  summary: "Zstandard against the WebAssembly builds of zstd, fzstd and Node's own, in Node and in browsers",
  defaultRounds: 7,
  run: async (input) =>
    joinReports([
      await wholeFiles(input),
      await withScratchFolder((folder) => messages(input, folder)),
      await memory(input),
      ...(isSelected("bundles", input.method) ? [await bundles()] : []),
    ]),
};

async function wholeFiles({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  await foxglove.isLoaded;
  const libraries = await zstdLibraries();
  libraries.push({ name: "foxglove", compress: foxglove.compress, decompress: foxglove.decompress });
  if (hasNodeZstd) libraries.push(NODE_ZSTD);
  const notes = [
    "Decoders read what the zstd command writes at level 3, with its checksum, or else what foxglove does.",
    "Each ratio is a geometric mean over files, against whichever of the peers that it names is fastest on each.",
    "huffpack writes and verifies a checksum. The WebAssembly peers write none, and fzstd verifies none.",
    ...(hasNodeZstd ? [] : ["Skipped node-zstd: this Node has no zstd in node:zlib."]),
  ];
  const files = corpus.files.filter(isTextOrBinary);
  const framed = files.map((file): FramedFile => {
    const words = ["-3", "-c", `--stream-size=${file.bytes.length}`];
    const { status, stdout } = spawnSync("zstd", words, { input: file.bytes, maxBuffer: Infinity });
    return { ...wholeFile(file), frame: new Uint8Array(status === 0 ? stdout : foxglove.compress(file.bytes, 3)) };
  });
  const reports = [reportOf("Node", await raceZstd(libraries, framed, method), files)];
  for (const browser of [CHROMIUM, FIREFOX].filter(({ name }) => isSelected(name, method))) {
    method.onProgress(browser.name);
    const version = find(browser)?.version;
    if (version === undefined) notes.push(`Skipped ${browser.name}: it is not installed.`);
    else reports.push(reportOf(`${browser.name} ${version}`, await raceZstdIn(browser, framed, method), files));
  }
  return {
    ...joinReports(reports),
    notes: [...notes, "foxglove needs Node's Buffer, so it does not run in the pages."],
  };
}

function reportOf(runtime: string, { decoding, encoding }: ZstdStandings, files: CorpusFile[]): SuiteReport {
  function ratiosOf(
    job: string,
    all: FileScores[] = [],
    direction: Direction,
    subject: string,
    peers: string[],
  ): Ratio[] {
    return ["text", "binaries"].flatMap((kind) => {
      const ofKind = all.filter(({ name }) => files.some((file) => file.name === name && kindOf(file) === kind));
      return againstFastest(`${runtime}: ${job}, ${kind}`, ofKind, direction, subject, peers);
    });
  }
  const rivals = [WASM_PEERS, [NODE_ZSTD.name]];
  return {
    comparisons: encoding.map((standings, index) => ({
      title: `${runtime}: level ${ZSTD_LEVELS[index]}, each decoding its own frames, geometric mean`,
      baselines: [],
      ...standings,
    })),
    ratios: [
      ...rivals.flatMap((peers) => ratiosOf("decoding", decoding.files, "decompress", "wasm zstd", peers)),
      ...ratiosOf("decoding", decoding.files, "decompress", "js zstd", ["fzstd"]),
      ...encoding.flatMap((standings, index) =>
        rivals.flatMap((peers) =>
          ratiosOf(`level ${ZSTD_LEVELS[index]}`, standings.files, "compress", "wasm zstd", peers),
        ),
      ),
    ],
    notes: [],
  };
}

/** Gives no ratio unless the subject and a peer have run. */
function againstFastest(
  input: string,
  files: FileScores[],
  direction: Direction,
  subject: string,
  peers: string[],
): Ratio[] {
  const pairs = files.flatMap(({ scores }) => {
    const ours = findScore(scores, subject);
    const [fastest] = scores.filter(({ name }) => peers.includes(name)).sort((a, b) => b[direction] - a[direction]);
    return ours && fastest ? [{ size: ours.size / fastest.size, speed: ours[direction] / fastest[direction] }] : [];
  });
  if (pairs.length === 0) return [];
  const against = peers.filter((peer) => findScore(files[0].scores, peer)).join(", ");
  const size = direction === "compress" ? geometricMean(pairs.map((pair) => pair.size)) : null;
  const speed = geometricMean(pairs.map((pair) => pair.speed));
  return [{ input, subject, against, size, compress: null, decompress: null, [direction]: speed }];
}

interface Lines extends Workload {
  dictionary: Uint8Array;
}

async function messages({ messages, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const workloads = messages.files.filter(hasManyLines).flatMap(({ name, bytes }): Lines[] => {
    const lines = splitLines(bytes).slice(0, MAX_LINES_PER_FILE);
    const dictionary = trainZstd(scratchFolder, lines.slice(0, lines.length >> 1), DICTIONARY_BYTES);
    return dictionary ? [{ name, pieces: lines.slice(lines.length >> 1), dictionary }] : [];
  });
  const ours = codecContender("wasm zstd 3", (_, lines) => {
    const options = { dictionary: (lines as Lines).dictionary };
    return { compress: (input) => zstdCompress(input, options), decompress: (frame) => zstdDecompress(frame, options) };
  });
  const node = hasNodeZstdDictionaries ? [nodeZstdWith(3, (lines) => (lines as Lines).dictionary)] : [];
  const standings = await compare([ours, ...node], workloads, method);
  const title = "Each line of a file's second half alone, with a dictionary of 32 KiB from its first, geometric mean";
  return {
    comparisons: [{ title, baselines: [], ...standings }],
    ratios: node.flatMap(({ name }) => ratiosByFile(standings, ours.name, name)),
    notes: [
      ...(workloads.length > 0 ? [] : ["Skipped messages: they need the zstd command and a file of many lines."]),
      ...(node.length > 0 ? [] : ["Skipped node-zstd with a dictionary: it needs Node 24.6 or later."]),
    ],
  };
}

const COMMAND: Tool = {
  name: "huffpack --format zst",
  compress: huffpackCommand("-c", "--format", "zst"),
  decompress: huffpackCommand("-dc"),
};

async function memory({ corpus, method, largeBytes }: SuiteInput): Promise<SuiteReport> {
  if (!isSelected(COMMAND.name, method)) return { comparisons: [], notes: [] };
  const canRun = existsSync(HUFFPACK_SCRIPT) && canMeasureMemory();
  const inputBytes = SIZE_FACTOR * largeBytes;
  method.onProgress(COMMAND.name);
  const peak = canRun ? await measurePipe(COMMAND, corpus, inputBytes) : undefined;
  return {
    comparisons: [],
    figures: eachWay(
      `resident memory of the command, ${megabytes(inputBytes)}`,
      "MB",
      (direction) => peak?.[direction],
    ),
    notes: canRun ? [] : ["Skipped resident memory: it needs GNU time and the built command."],
  };
}

async function bundles(): Promise<SuiteReport> {
  return {
    comparisons: [],
    notes: [BUNDLE_NOTE],
    figures: [
      await bundleSize("zstdDecompress", "@huffpack/wasm/zstd"),
      await bundleSize("zstdCompress, zstdDecompress", "@huffpack/wasm/zstd"),
    ],
  };
}
