import { huffpackFlushing, pakoClasses, pakoFunctions } from "../contenders/flushing.js";
import { js, wasm } from "../contenders/huffpack.js";
import { hasManyLines, MIN_LINES } from "../inputs/kinds.js";
import { splitLines, totalBytes, type Workload } from "../inputs/workloads.js";
import { compare, isSelected, type Method } from "../measure/compare.js";
import { DIRECTIONS } from "../measure/contender.js";
import { measureHeldMemory } from "../measure/held-memory.js";
import { type FlushingCodec, openInTurn, planTraffic, type Stream, trafficContender } from "../measure/traffic.js";
import { figure, ratiosByFile, sizePercent } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { joinReports, type Suite, type SuiteInput } from "./suite.js";

const MANY_STREAMS = 200;
const MAX_LINES_PER_FILE = 4000;
const STREAM_NAMES = { compress: "deflater", decompress: "inflater" };

const OURS = [wasm, js].map(huffpackFlushing);
const PEERS = [pakoFunctions, pakoClasses];
const CODECS = [...OURS, ...PEERS];

export const flushSuite: Suite = {
  summary: "raw DEFLATE with a flush after every message, against pako; the memory of an idle stream",
  defaultRounds: 3,
  run,
};

export const NO_LINES = `Skipped flushes: the input has no text file of ${MIN_LINES} lines or more.`;

export function linesOf({ files }: SuiteInput["messages"]): Workload[] {
  return files
    .filter(hasManyLines)
    .map(({ name, bytes }) => ({ name, pieces: splitLines(bytes).slice(0, MAX_LINES_PER_FILE) }));
}

async function run({ messages, method }: SuiteInput): Promise<SuiteReport> {
  const files = linesOf(messages);
  if (files.length === 0) return { comparisons: [], notes: [NO_LINES] };
  const notes = [
    `The lines are from ${messages.origin}: up to ${MAX_LINES_PER_FILE} from each of ${files.length} files.`,
    "Streams are raw DEFLATE at level 6, and have seen over 32 KiB before they are timed. Inflaters read what pako wrote.",
    "pako's classes have a fitted `chunkSize`. Its zlib functions share one output buffer, and copy each result from it.",
    `Memory is the heap, array buffers and WebAssembly memory, averaged over ${MANY_STREAMS} streams.`,
  ];
  return joinReports([
    await speeds(files, 1, method),
    await speeds(files, MANY_STREAMS, method),
    { comparisons: [], figures: await idleMemory(files[0], method), notes },
  ]);
}

async function speeds(files: Workload[], streamCount: number, method: Method): Promise<SuiteReport> {
  const label = streamCount === 1 ? "one stream" : `${streamCount} streams`;
  const workloads = files.map((file) => planTraffic(file, streamCount, pakoFunctions));
  const contenders = CODECS.map((codec) => trafficContender(codec, pakoFunctions));
  const standings = await compare(contenders, workloads, method);

  function totalSize({ name }: FlushingCodec): Figure {
    const bytes = standings.files?.reduce(
      (sum, { scores }, index) => sum + ((sizePercent(scores, name) ?? 0) / 100) * totalBytes(workloads[index].pieces),
      0,
    );
    return figure(`${label}: ${name}, total size`, bytes ? Math.round(bytes) : undefined, "bytes");
  }

  return {
    comparisons: [
      { title: `Each line flushed, ${label}, geometric mean`, baselines: PEERS.map(({ name }) => name), ...standings },
    ],
    ratios: OURS.flatMap(({ name }) => ratiosByFile(standings, name, pakoFunctions.name)).map((ratio) => ({
      ...ratio,
      input: `${label}, ${ratio.input}`,
    })),
    figures: CODECS.map(totalSize),
    notes: [],
  };
}

/** This follows the timed runs, so what a library sets up once for all of its streams is not counted. */
async function idleMemory(file: Workload, method: Method): Promise<Figure[]> {
  const traffic = planTraffic(file, MANY_STREAMS, pakoFunctions);
  const figures: Figure[] = [];
  for (const codec of CODECS.filter(({ name }) => isSelected(name, method))) {
    method.onProgress(`memory, ${codec.name}`);
    for (const direction of DIRECTIONS) {
      const { heldBytes, leftBytes } = await measureHeldMemory((): Stream => {
        const code = openInTurn(codec, direction, traffic);
        const { history, messages } = traffic[direction];
        // Copies, so that a stream which keeps hold of its input is charged for it.
        for (const input of [...history, ...messages]) code(new Uint8Array(input));
        return code;
      });
      const subject = `${codec.name}, ${STREAM_NAMES[direction]}`;
      figures.push(
        figure(`${subject}: memory held while idle`, heldBytes / MANY_STREAMS / 1024, "KiB"),
        figure(`${subject}: memory left once dropped`, leftBytes / MANY_STREAMS / 1024, "KiB"),
      );
    }
  }
  return figures;
}
