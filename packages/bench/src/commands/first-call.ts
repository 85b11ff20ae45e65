// Times new processes that load a library and make one call.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { WrongOutputError } from "../measure/contender.js";
import { interleavedSamples } from "../measure/race.js";
import { median } from "../measure/statistics.js";
import { packagePath } from "../system/package-path.js";
import { run } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";

export const LOADERS = ["import", "require"] as const;
export type Loader = (typeof LOADERS)[number];

const PROGRAMS: Record<Loader, string> = { import: "by-import.mjs", require: "by-require.cjs" };

export interface FirstCallTimes {
  /** From spawn to exit. */
  processMs: number;
  /** From before loading to the result, by the process's own clock. */
  ownMs: number;
}

/** Median times for each library, which must export `inflate`, to restore `input`. */
export function timeFirstCalls(
  libraries: string[],
  loader: Loader,
  input: Uint8Array,
  rounds: number,
): Promise<FirstCallTimes[]> {
  return withScratchFolder(async (folder) => {
    const program = packagePath(`dist/commands/first-call/${PROGRAMS[loader]}`);
    const packedHex = deflateSync(input).toString("hex");
    const answerPath = join(folder, "answer");

    const tasks = libraries.map((library) => async (): Promise<FirstCallTimes> => {
      const seconds = await run([process.execPath, program, library, packedHex], answerPath);
      const [ownMs, outputHex] = (await readFile(answerPath, "utf8")).split(" ");
      if (!Buffer.from(outputHex, "hex").equals(input)) throw new WrongOutputError(library, "its first call");
      return { processMs: seconds * 1000, ownMs: Number(ownMs) };
    });
    for (const warmUp of tasks) await warmUp();
    return (await interleavedSamples(tasks, rounds)).map((samples) => ({
      processMs: median(samples.map(({ processMs }) => processMs)),
      ownMs: median(samples.map(({ ownMs }) => ownMs)),
    }));
  });
}
