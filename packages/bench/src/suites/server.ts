import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { createGzip, gzip } from "@huffpack/wasm/gzip/node";
import type { CorpusFile } from "../inputs/corpus.js";
import { isText, kindOf } from "../inputs/kinds.js";
import { concatenate, repeatCorpus } from "../inputs/workloads.js";
import { WrongOutputError } from "../measure/contender.js";
import { interleavedMedians, interleavedSamples } from "../measure/race.js";
import { CONNECTIONS, type Rates, type Server, startServer } from "../measure/requests.js";
import { TICK_MS, watchStalls } from "../measure/stalls.js";
import { median } from "../measure/statistics.js";
import { figure } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { withScratchFolder } from "../system/scratch.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const LARGE_BODY_BYTES = 4e6;
const BODY_BYTES = { "3 KB": 3000, "100 KB": 100_000, "4 MB": LARGE_BODY_BYTES };
const MODULES = ["@huffpack/wasm/gzip/node", "node:zlib"];
/** A server needs this many times as long as a call for a steady figure, and longer still to warm up. */
const SAMPLE_FACTOR = 40;
const WARM_UP_FACTOR = 100;

export const serverSuite: Suite = {
  summary: "Fastify with /gzip/node against node:zlib; how long the event loop is held",
  defaultRounds: 5,
  run: async (input) =>
    joinReports([await withScratchFolder((folder) => requests(input, folder)), await stalls(input)]),
};

function cutTo(file: CorpusFile, size: number): Uint8Array {
  return concatenate([...repeatCorpus({ origin: file.name, files: [file] }, size)]);
}

async function requests({ corpus, messages, method }: SuiteInput, folder: string): Promise<SuiteReport> {
  const all = [...new Set([...corpus.files, ...messages.files])];
  const json = all.filter(({ name }) => /\.(nd)?json$/.test(name));
  const sources = json.length > 0 ? json : [all.find(isText) ?? all[0]];
  const sets = Object.entries(BODY_BYTES).map(([title, size]) => ({
    title,
    // The server sends text, so a character that is cut must be replaced here too.
    files: sources.map((file, index) => ({
      name: `${size}-${index}`,
      bytes: Buffer.from(Buffer.from(cutTo(file, size)).toString()),
    })),
  }));
  for (const { name, bytes } of sets.flatMap(({ files }) => files)) writeFileSync(join(folder, name), bytes);

  const servers: Server[] = [];
  const figures: Figure[] = [];
  try {
    for (const moduleName of MODULES) servers.push(await startServer(moduleName, folder));
    for (const { title, files } of sets) {
      method.onProgress(title);
      for (const server of servers) await server.sample(files, WARM_UP_FACTOR * method.sampleSeconds);
      const tasks = servers.map((server) => () => server.sample(files, SAMPLE_FACTOR * method.sampleSeconds));
      const samples = await interleavedSamples(tasks, method.rounds);
      const compared = (field: keyof Rates, clock: string): Figure[] => {
        const [ours, theirs] = samples.map((rates) => median(rates.map((rate) => rate[field])));
        return [
          figure(`${title}: requests by ${clock}`, ours, "per second"),
          figure(`${title}: requests by ${clock}, against node:zlib`, ours / theirs, "x"),
        ];
      };
      figures.push(...compared("perProcessorSecond", "processor time"), ...compared("perSecond", "the clock"));
    }
  } finally {
    for (const server of servers) await server.stop();
  }
  const names = sources.map(({ name }) => name).join(", ");
  const note = `${CONNECTIONS} connections ask for ${names}, cut or repeated to each size. Processor time is the server's alone.`;
  return { comparisons: [], figures, notes: [note] };
}

async function stalls({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const forms = [
    promisify<Uint8Array, Buffer>(gzip),
    (input: Uint8Array): Promise<Buffer> => buffer(createGzip().end(input)),
  ];
  const worst = new Map<string, number>();
  for (const file of corpus.files) {
    method.onProgress(file.name);
    const input = cutTo(file, LARGE_BODY_BYTES);
    const tasks = forms.map((compress) => async (): Promise<number> => {
      const { output, stallMs } = await watchStalls(() => Promise.all([compress(input), compress(input)]));
      if (!output.every((packed) => gunzipSync(packed).equals(input))) throw new WrongOutputError("gzip", file.name);
      return stallMs;
    });
    const kind = kindOf(file);
    worst.set(kind, Math.max(worst.get(kind) ?? 0, ...(await interleavedMedians(tasks, method.rounds))));
  }
  return {
    comparisons: [],
    figures: [...worst].map(([kind, stallMs]) => figure(`${kind}: stall on the worst file`, stallMs, "ms")),
    notes: [
      `A stall is the longest gap between the ticks of a ${TICK_MS} ms timer while two callbacks or two streams compress 4 MB each.`,
    ],
  };
}
