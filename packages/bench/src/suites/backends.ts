import { bare, js, oneCall, wasm } from "../contenders/huffpack.js";
import { buildHuff0, HUFF0_NAME, HUFF0_SKIPPED } from "../contenders/native.js";
import { zlibHuffman } from "../contenders/peers.js";
import { wholeFile } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { ratio } from "../report/figures.js";
import { byGroup } from "../report/groups.js";
import type { Ratio, SuiteReport } from "../report/report.js";
import { formatNumber } from "../report/text.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Suite, SuiteInput } from "./suite.js";

export const backendsSuite: Suite = {
  summary: "a quick look at level 1: wasm against js, node:zlib and native huff0",
  defaultRounds: 3,
  defaultSampleMs: 10,
  run: (input) => withScratchFolder((folder) => run(input, folder)),
};

async function run({ corpus, method }: SuiteInput, scratchFolder: string): Promise<SuiteReport> {
  const [wasmDefault, jsDefault, wasmBare] = [oneCall(wasm), oneCall(js), bare(wasm)];
  const huff0 = buildHuff0(scratchFolder);
  const contenders = [wasmDefault, jsDefault, zlibHuffman, ...(huff0.length > 0 ? [wasmBare, ...huff0] : [])];
  const standings = await compare(contenders, corpus.files.map(wholeFile), method);
  const { means, comparisons } = byGroup(standings, corpus.files, [jsDefault.name, zlibHuffman.name]);

  // Data that does not shrink is only copied, which would flatter a mean over all kinds.
  const kind = (["text", "binaries", "numbers"] as const).find((each) => means[each].length > 0);
  const [input, scores] = kind ? [kind, means[kind]] : ["these files", standings.scores];
  const pairs: [Ratio, string, string][] = [
    [ratio(input, scores, wasmDefault.name, jsDefault.name), "wasm", "js"],
    [ratio(input, scores, wasmDefault.name, zlibHuffman.name), "wasm", "Huffman-only node:zlib"],
    [ratio(input, scores, wasmBare.name, HUFF0_NAME), "wasm without a checksum", "native huff0"],
  ];
  return {
    comparisons: comparisons.filter(({ title }) => !title.startsWith("Text and binaries")),
    ratios: pairs.map(([each]) => each),
    notes: [huff0.length > 0 ? '"bare" is `checksum: false` with `into`, the job that huff0 does.' : HUFF0_SKIPPED],
    conclusion: pairs.flatMap((pair) => sentenceOf(...pair) ?? []).join("\n"),
  };
}

function sentenceOf({ input, compress, decompress }: Ratio, subject: string, against: string): string | undefined {
  if (compress === null || decompress === null) return undefined;
  const [packing, restoring] = [compress, decompress].map((speed) => formatNumber(speed, speed < 2 ? 2 : 1));
  return `On ${input}, ${subject} compresses ${packing} times as fast as ${against}, and decompresses ${restoring} times as fast.`;
}
