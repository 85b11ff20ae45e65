import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Corpus } from "../inputs/corpus.js";
import { concatenate, repeatCorpus } from "../inputs/workloads.js";
import { type Direction, WrongOutputError } from "../measure/contender.js";
import { interleavedMedians } from "../measure/race.js";
import { run } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import { huffpackCommand } from "./tools.js";

const INPUT_BYTES = 1000;

/** Median seconds for `huffpack` to code a 1 KB file into a new file, and for Node to do nothing. */
export function timeStartUp(corpus: Corpus, rounds: number): Promise<Record<Direction | "emptyNode", number>> {
  return withScratchFolder(async (folder) => {
    const input = concatenate([...repeatCorpus(corpus, INPUT_BYTES)]);
    const inputPath = join(folder, "input");
    const packedPath = `${inputPath}.hfp`;
    await writeFile(inputPath, input);

    async function timeCompress(): Promise<number> {
      await rm(packedPath, { force: true });
      return run(huffpackCommand(inputPath));
    }

    async function timeDecompress(): Promise<number> {
      await rm(inputPath);
      const seconds = await run(huffpackCommand("-d", packedPath));
      if (!(await readFile(inputPath)).equals(input)) throw new WrongOutputError("huffpack", "the 1 KB file");
      return seconds;
    }

    const tasks = [timeCompress, timeDecompress, () => run([process.execPath, "-e", "0"])];
    for (const warmUp of tasks) await warmUp();
    const [compress, decompress, emptyNode] = await interleavedMedians(tasks, rounds);
    return { compress, decompress, emptyNode };
  });
}
