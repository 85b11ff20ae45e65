import { randomBytes } from "node:crypto";
import { compress } from "@huffpack/wasm";
import { drawSpeedChart } from "../charts/speed.js";
import { bare, js, oneCall, wasm } from "../contenders/huffpack.js";
import { buildHuff0, HUFF0_NAME, HUFF0_SKIPPED } from "../contenders/native.js";
import { fflateAtLevel, pakoHuffman, zlibHuffman, zstdAtLevel } from "../contenders/peers.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { figure, ratio } from "../report/figures.js";
import { byGroup } from "../report/groups.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Suite, SuiteInput } from "./suite.js";

const RANDOM_INPUT_BYTES = [1000, 10_000_000];

export const huffmanSuite: Suite = {
  summary: "level 1 on both backends against native huff0 and the JavaScript peers",
  defaultRounds: 5,
  run: (input) => withScratchFolder((folder) => run(input, folder)),
  chart: { fileName: "speed.svg", draw: drawSpeedChart },
};

async function run({ corpus, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const wasmDefault = oneCall(wasm);
  const wasmBare = bare(wasm);
  const wasmBareBytes = bare(wasm, "bare, bytes", { layout: "bytes" });
  const jsDefault = oneCall(js);
  const huff0 = buildHuff0(scratchFolder);
  const peers = [...huff0, zlibHuffman, pakoHuffman, fflateAtLevel(1), zstdAtLevel(1)];
  const contenders = [wasmDefault, wasmBare, wasmBareBytes, jsDefault, ...peers];

  const standings = await compare(contenders, corpus.files.map(wholeFile), method);
  const { scores } = standings;
  return {
    comparisons: byGroup(standings, corpus.files, [zlibHuffman.name, HUFF0_NAME]).comparisons,
    notes: [
      '"bare" is `checksum: false` with `into`, the job that huff0 does; "bytes" adds `layout: "bytes"`.',
      "fflate and zstd-wasm have no Huffman-only mode: at level 1 they also replace repeats.",
      ...(huff0.length > 0 ? [] : [HUFF0_SKIPPED]),
    ],
    ratios: [
      ratio("all files", scores, wasmBare.name, HUFF0_NAME),
      ...[wasmDefault, wasmBareBytes, jsDefault].map(({ name }) => ratio("all files", scores, name, zlibHuffman.name)),
    ],
    figures: [
      figure("empty input: size", compress(new Uint8Array(0)).length, "bytes"),
      ...RANDOM_INPUT_BYTES.map(growthOfRandomBytes),
    ],
  };
}

function growthOfRandomBytes(inputBytes: number): Figure {
  const growth = compress(randomBytes(inputBytes)).length - inputBytes;
  return figure(`${formatNumber(inputBytes)} random bytes: growth`, growth, "bytes");
}
