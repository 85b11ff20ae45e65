import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { concatenate } from "../inputs/workloads.js";
import { type Contender, DIRECTIONS, type Direction, type Trial } from "../measure/contender.js";
import { packagePath } from "../system/package-path.js";
import { start, succeeds } from "../system/processes.js";

export const HUFF0_NAME = "huff0 native";
export const HUFF0_NEEDS = "a C compiler and the static libzstd, 1.5.4 or later (Debian: libzstd-dev)";

/** Compiles the huff0 timer into `folder`. Returns nothing where the compiler or the library is missing. */
export function buildHuff0(folder: string): Contender | undefined {
  const program = join(folder, "huff0");
  const compiler = process.env.CC || "cc";
  if (!succeeds([compiler, "-O2", "-o", program, packagePath("native/huff0.c"), "-l:libzstd.a"])) return undefined;
  return {
    name: HUFF0_NAME,
    prepare: ({ pieces }, sampleSeconds) => startTrial(program, concatenate(pieces), sampleSeconds),
  };
}

/** The child times itself and sleeps between requests, so neither the pipe nor its start-up is measured. */
async function startTrial(program: string, input: Uint8Array, sampleSeconds: number): Promise<Trial> {
  const { child, finished } = start([program, String(input.length)], "pipe", "pipe");
  const answers = createInterface({ input: child.stdout as Readable })[Symbol.asyncIterator]();

  async function ask(request: Direction | "verify"): Promise<number> {
    child.stdin?.write(`${request} ${sampleSeconds}\n`);
    const answer = await answers.next();
    if (!answer.done) return Number(answer.value);
    await finished;
    throw new Error(`${HUFF0_NAME} ended without an answer`);
  }

  child.stdin?.write(input);
  const compressedBytes = await ask("verify");
  for (const direction of DIRECTIONS) await ask(direction);
  return {
    inputBytes: input.length,
    compressedBytes,
    sample: ask,
    finish: async () => {
      await ask("verify");
      child.stdin?.end();
      await finished;
    },
  };
}
