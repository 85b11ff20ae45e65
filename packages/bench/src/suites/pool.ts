import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compress, compressBound, decompress } from "@huffpack/wasm";
import { deflateBound, gunzip, gzip } from "@huffpack/wasm/gzip";
import { createPool, type Pool } from "@huffpack/wasm/pool";
import { canMeasureMemory, readPeakMb, recordingPeak } from "../commands/memory.js";
import { wasm } from "../contenders/huffpack.js";
import { zlibOutput } from "../contenders/peers.js";
import { concatenate, repeatCorpus } from "../inputs/workloads.js";
import { codecContender } from "../measure/codec.js";
import { compare, type Method } from "../measure/compare.js";
import { type Contender, DIRECTIONS, type Direction } from "../measure/contender.js";
import { BYTES_PER_MB, interleavedSamples } from "../measure/race.js";
import { TICK_MS, watchStalls } from "../measure/stalls.js";
import { median } from "../measure/statistics.js";
import { figure, findScore, ratio } from "../report/figures.js";
import type { SuiteReport } from "../report/report.js";
import { packagePath } from "../system/package-path.js";
import { run } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import { joinReports, SIZE_FACTOR, type Suite, type SuiteInput } from "./suite.js";

const THREADS = 2;
const LEVEL = 6;
/** The usual size of the large input gives 2,000 pairs of streams. */
const BYTES_FOR_EACH_PAIR = 250_000;

type Output = { into?: Uint8Array<ArrayBuffer> };
type Calls<Result> = Record<Direction, (input: Uint8Array, output: Output) => Result>;

interface Format {
  /** The end of both contenders' names. */
  variant: string;
  pooled: Calls<Promise<Uint8Array>>;
  direct: Calls<Uint8Array>;
  reference?: (input: Uint8Array) => Uint8Array;
}

export const poolSuite: Suite = {
  summary: "a pool of two threads against one call, on 50 MB; how long the calling thread stalls; many short streams",
  defaultRounds: 3,
  async run(suiteInput) {
    const { corpus, method, largeBytes } = suiteInput;
    const input = concatenate([...repeatCorpus(corpus, Math.ceil(largeBytes / SIZE_FACTOR))]);
    const pool = createPool({ threads: THREADS });
    const reports: SuiteReport[] = [];
    try {
      for (const format of formatsOf(pool)) reports.push(await againstOneCall(format, input, method));
    } finally {
      await pool.close();
    }
    if (canMeasureMemory()) {
      for (const format of ["hfp", "gzip", "zstd"])
        reports.push(await withScratchFolder((folder) => manyShortStreams(format, suiteInput, folder)));
    } else {
      reports.push({ comparisons: [], notes: ["Skipped many short streams: they need GNU time."] });
    }
    const report = joinReports(reports);
    report.notes.push(
      "Both sides write into a buffer that they keep. One gunzip call uses one worker, as gzip data cannot be split.",
      `A stall is the longest gap between the ticks of a ${TICK_MS} ms timer, in any round, in a call without \`into\`.`,
    );
    return report;
  },
};

function formatsOf(pool: Pool): Format[] {
  return [
    {
      variant: `${LEVEL}`,
      pooled: {
        compress: (input, output) => pool.compress(input, { ...output, level: LEVEL }),
        decompress: (input, output) => pool.decompress(input, output),
      },
      direct: {
        compress: (input, output) => compress(input, { ...output, level: LEVEL, backend: wasm }),
        decompress: (input, output) => decompress(input, { ...output, backend: wasm }),
      },
    },
    {
      variant: `gzip ${LEVEL}`,
      pooled: {
        compress: (input, output) => pool.gzip(input, { ...output, level: LEVEL }),
        decompress: (input, output) => pool.gunzip(input, output),
      },
      direct: {
        compress: (input, output) => gzip(input, { ...output, level: LEVEL, backend: wasm }),
        decompress: (input, output) => gunzip(input, { ...output, backend: wasm }),
      },
      reference: zlibOutput(LEVEL),
    },
  ];
}

/**
 * Fresh pages for a large result can cost three times what decoding it does, and the allocator often gives the pool
 * used pages while the single call gets fresh ones. Kept buffers leave both with the same work.
 */
function intoKeptBuffers(
  name: string,
  calls: Calls<Uint8Array | Promise<Uint8Array>>,
  { reference }: Format,
): Contender {
  return codecContender(name, (maxInputBytes) => {
    const packed = { into: new Uint8Array(Math.max(compressBound(maxInputBytes), deflateBound(maxInputBytes))) };
    const restored = { into: new Uint8Array(maxInputBytes) };
    return {
      compress: async (input) => [await calls.compress(input, packed)],
      decompress: async (input) => [await calls.decompress(input, restored)],
      reference,
    };
  });
}

async function againstOneCall(format: Format, input: Uint8Array, method: Method): Promise<SuiteReport> {
  const name = `pool ${format.variant}`;
  const pooled = intoKeptBuffers(name, format.pooled, format);
  const synchronous = intoKeptBuffers(`wasm ${format.variant}`, format.direct, format);
  const megabytes = input.length / BYTES_PER_MB;
  const { scores } = await compare([pooled, synchronous], [{ name: `${megabytes} MB`, pieces: [input] }], method);

  const oneCall = findScore(scores, name) && findScore(scores, synchronous.name);
  const stallMs = { compress: 0, decompress: 0 };
  for (let round = 0; oneCall && round < method.rounds; round++) {
    const packed = await watchStalls(() => format.pooled.compress(input, {}));
    const restored = await watchStalls(() => format.pooled.decompress(packed.output, {}));
    stallMs.compress = Math.max(stallMs.compress, packed.stallMs);
    stallMs.decompress = Math.max(stallMs.decompress, restored.stallMs);
  }
  return {
    comparisons: [{ title: `${megabytes} MB of the input repeated`, baselines: [synchronous.name], scores }],
    ratios: [ratio(`${megabytes} MB`, scores, name, synchronous.name)],
    figures: [
      ...DIRECTIONS.map((direction) => figure(`${name}, stall: ${direction}`, oneCall && stallMs[direction], "ms")),
      figure(
        `${name}, stall as a share of the time of ${synchronous.name}: compress`,
        oneCall && (100 * stallMs.compress) / ((1000 * megabytes) / oneCall.compress),
        "%",
      ),
    ],
    notes: [],
  };
}

/** Each sample is a process of its own, so that its peak memory is its own too. */
async function manyShortStreams(
  format: string,
  { method, largeBytes }: SuiteInput,
  folder: string,
): Promise<SuiteReport> {
  const count = Math.ceil(largeBytes / BYTES_FOR_EACH_PAIR);
  const [program, answerPath] = [packagePath("dist/commands/many-streams.js"), join(folder, "answer")];
  const tasks = ["pool", "plain"].map((kind) => async (): Promise<number[]> => {
    await run(recordingPeak(folder, "peak", [process.execPath, program, kind, format, String(count)]), answerPath);
    return [Number(readFileSync(answerPath, "utf8")), readPeakMb(folder, "peak")];
  });
  const samples = await interleavedSamples(tasks, method.rounds);
  const [[seconds, peakMb], [plainSeconds, plainMb]] = samples.map((answers) =>
    [0, 1].map((field) => median(answers.map((answer) => answer[field]))),
  );
  const title = `${count} pairs of short ${format} streams`;
  return {
    comparisons: [],
    figures: [
      figure(`${title}: time`, seconds, "s"),
      figure(`${title}: time against plain streams`, seconds / plainSeconds, "x"),
      figure(`${title}: peak memory`, peakMb, "MB"),
      figure(`${title}: peak memory against plain streams`, peakMb / plainMb, "x"),
    ],
    notes: [],
  };
}
