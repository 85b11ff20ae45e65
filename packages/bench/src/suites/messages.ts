import { randomBytes } from "node:crypto";
import { compressMessage, trainTable } from "@huffpack/wasm";
import { js, wasm, withTables } from "../contenders/huffpack.js";
import { zlibRawDeflate } from "../contenders/peers.js";
import { type Corpus, type CorpusFile, findFile } from "../inputs/corpus.js";
import { hasManyLines, MIN_LINES } from "../inputs/kinds.js";
import { splitLines, totalBytes } from "../inputs/workloads.js";
import { compare } from "../measure/compare.js";
import { DIRECTIONS } from "../measure/contender.js";
import { BYTES_PER_MB, type Score } from "../measure/race.js";
import { figure, ratio, sizePercent } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { training, withDictionaries } from "./dictionaries.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const LOG_FILE = "hdfs.log";
const RANDOM_MESSAGE_BYTES = [0, 1, 150, 100_000];
const SUBJECT = "wasm trained table";

export const messagesSuite: Suite = {
  summary: "single lines with a trained table and with a dictionary; training",
  defaultRounds: 9,
  run: async (input) =>
    joinReports([await withPlainTable(input), await withDictionaries(input), await training(input)]),
};

async function withPlainTable({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const file = findFile(corpus, LOG_FILE) ?? findLineBasedFile(corpus);
  if (!file) {
    const note = `Skipped: the input has no text file of ${MIN_LINES} lines or more.`;
    return { comparisons: [], notes: [note] };
  }

  const lines = splitLines(file.bytes);
  const table = trainTable(lines.filter((_, index) => index % 2 === 0));
  const messages = lines.filter((_, index) => index % 2 === 1);
  const contenders = [
    ...[wasm, js].map((backend) => withTables(backend, "trained table", () => [table])),
    zlibRawDeflate,
  ];
  const { scores } = await compare(contenders, [{ name: file.name, pieces: messages }], method);

  const worstGrowth = [...messages, ...RANDOM_MESSAGE_BYTES.map((length) => randomBytes(length))]
    .map((message) => compressMessage(message, table).length - message.length)
    .reduce((worst, growth) => Math.max(worst, growth));
  const title = `Each even line of ${file.name} alone, with a table trained on the odd lines`;
  return {
    comparisons: [{ title, baselines: [zlibRawDeflate.name], scores }],
    ratios: [ratio(file.name, scores, SUBJECT, zlibRawDeflate.name)],
    figures: [
      ...messageRates(scores, totalBytes(messages) / messages.length),
      figure(`${SUBJECT}: size`, sizePercent(scores, SUBJECT), "%"),
      figure("worst growth of a line or of random bytes", worstGrowth, "bytes"),
    ],
    notes: file.name.endsWith(LOG_FILE) ? [] : [`The input has no ${LOG_FILE}, so ${file.name} stands in for it.`],
  };
}

function findLineBasedFile({ files }: Corpus): CorpusFile | undefined {
  const candidates = files.filter(hasManyLines);
  return candidates.find(({ name }) => /\.(log|jsonl|ndjson|csv)$/.test(name)) ?? candidates[0];
}

function messageRates(scores: Score[], meanMessageBytes: number): Figure[] {
  return scores.flatMap((score) =>
    DIRECTIONS.map((direction) => ({
      measure: `${score.name}: messages to ${direction}`,
      value: (score[direction] * BYTES_PER_MB) / meanMessageBytes,
      unit: "per second",
    })),
  );
}
