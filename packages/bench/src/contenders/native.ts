// Native peers. Each is a small C program in `native/` that times itself.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { concatenate, totalBytes, type Workload } from "../inputs/workloads.js";
import { type Contender, DIRECTIONS, type Direction, type Trial } from "../measure/contender.js";
import { packagePath } from "../system/package-path.js";
import { type CommandLine, start, succeeds } from "../system/processes.js";
import { zlibOutput } from "./peers.js";

export const HUFF0_NAME = "huff0 native";
export const HUFF0_SKIPPED: string = `Skipped ${HUFF0_NAME}: it needs a C compiler and the static libzstd, 1.5.4 or later (Debian: libzstd-dev).`;
export const LIBDEFLATE_SKIPPED = "Skipped libdeflate: it needs a C compiler and the library (Debian: libdeflate-dev).";

/** Compiles a timer into `folder`, and gives its path. Gives nothing where the compiler or the library is missing. */
function compile(name: string, libraryFlag: string, folder: string): string | undefined {
  const program = join(folder, name);
  const compiler = process.env.CC || "cc";
  return succeeds([compiler, "-O2", "-o", program, packagePath(`native/${name}.c`), libraryFlag]) ? program : undefined;
}

/** huff0, or nobody if it cannot be built. */
export function buildHuff0(folder: string): Contender[] {
  const program = compile("huff0", "-l:libzstd.a", folder);
  if (!program) return [];
  const prepare: Contender["prepare"] = ({ pieces }, sampleSeconds) => {
    const input = concatenate(pieces);
    return startTrial([program, String(input.length)], [input], sampleSeconds);
  };
  return [{ name: HUFF0_NAME, prepare }];
}

/** libdeflate at each level, or nobody if it cannot be built. It decodes what zlib writes at the same level. */
export function buildLibdeflate(folder: string, levels: number[]): Contender[] {
  const program = compile("libdeflate", "-ldeflate", folder);
  if (!program) return [];
  return levels.map((level) => ({
    name: `libdeflate ${level}`,
    prepare({ pieces }, sampleSeconds) {
      const input = pieces.length === 1 ? pieces[0] : concatenate(pieces);
      const given = zlibOutput(level)(input);
      const numbers = [input.length, given.length, level].map(String);
      return startTrial([program, ...numbers], [input, given], sampleSeconds);
    },
  }));
}

/** The dictionary that `zstd --train` makes, or nothing if zstd is missing or finds the samples too few. */
export function trainZstd(folder: string, samples: Uint8Array[], dictionaryBytes: number): Uint8Array | undefined {
  const samplesFolder = mkdtempSync(join(folder, "samples-"));
  for (const [index, sample] of samples.entries()) writeFileSync(join(samplesFolder, String(index)), sample);
  const path = `${samplesFolder}.dictionary`;
  const isTrained = succeeds(["zstd", "--train", `--maxdict=${dictionaryBytes}`, "-r", samplesFolder, "-o", path]);
  return isTrained ? readFileSync(path) : undefined;
}

/** Native zstd at each level, or nobody if it cannot be built. It codes each piece alone, and none may hold a line feed. */
export function buildZstdForMessages(
  folder: string,
  levels: number[],
  dictionaryFor: (workload: Workload) => Uint8Array,
): Contender[] {
  const program = compile("zstd-messages", "-l:libzstd.a", folder);
  if (!program) return [];
  return levels.map((level) => ({
    name: `zstd --train ${level}`,
    async prepare(workload, sampleSeconds) {
      const lines = concatenate(workload.pieces.flatMap((piece) => [piece, Buffer.from("\n")]));
      const dictionary = dictionaryFor(workload);
      const numbers = [lines.length, dictionary.length, level].map(String);
      const trial = await startTrial([program, ...numbers], [lines, dictionary], sampleSeconds);
      return { ...trial, inputBytes: totalBytes(workload.pieces) };
    },
  }));
}

/** The child times itself and sleeps between requests, so neither the pipe nor its start-up is measured. */
export async function startTrial(command: CommandLine, inputs: Uint8Array[], sampleSeconds: number): Promise<Trial> {
  const { child, finished } = start(command, "pipe", "pipe");
  const answers = createInterface({ input: child.stdout as Readable })[Symbol.asyncIterator]();

  async function ask(request: Direction | "verify"): Promise<number> {
    child.stdin?.write(`${request} ${sampleSeconds}\n`);
    const answer = await answers.next();
    if (!answer.done) return Number(answer.value);
    await finished;
    throw new Error("a native timer ended without an answer");
  }

  for (const input of inputs) child.stdin?.write(input);
  const compressedBytes = await ask("verify");
  for (const direction of DIRECTIONS) await ask(direction);
  return {
    inputBytes: inputs.at(0)?.length ?? 0,
    compressedBytes,
    sample: ask,
    finish: async () => {
      await ask("verify");
      child.stdin?.end();
      await finished;
    },
  };
}
