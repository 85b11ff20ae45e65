import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Corpus } from "../inputs/corpus.js";
import { repeatCorpus } from "../inputs/workloads.js";
import type { Method } from "../measure/compare.js";
import { type Direction, type Trial, WrongOutputError } from "../measure/contender.js";
import { race, type Score } from "../measure/race.js";
import { digestFile } from "../system/digest.js";
import { run } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Tool } from "./tools.js";

/**
 * Times whole processes from file to file, on `inputBytes` of the corpus repeated. Each tool decodes its own output,
 * unless `reference` writes one file for all of them.
 */
export async function raceTools(
  tools: Tool[],
  corpus: Corpus,
  inputBytes: number,
  method: Method,
  reference?: (input: Uint8Array) => Uint8Array,
): Promise<Score[]> {
  if (tools.length === 0) return [];
  return withScratchFolder(async (folder) => {
    const inputPath = join(folder, "input");
    const restoredPath = join(folder, "restored");
    await writeFile(inputPath, repeatCorpus(corpus, inputBytes));
    const inputDigest = await digestFile(inputPath);
    const referencePath = reference && join(folder, "reference");
    if (referencePath) await writeFile(referencePath, reference(await readFile(inputPath)));

    async function prepare(tool: Tool, packedPath: string): Promise<Trial> {
      async function compress(): Promise<number> {
        // Overwriting a file in place would make some file systems write it to disk as it is closed.
        await rm(packedPath, { force: true });
        return run([...tool.compress, inputPath], packedPath);
      }

      async function decompress(path: string): Promise<number> {
        const seconds = await run([...tool.decompress, path], restoredPath);
        if ((await digestFile(restoredPath)) !== inputDigest) throw new WrongOutputError(tool.name, "the large file");
        await rm(restoredPath);
        return seconds;
      }

      function sample(direction: Direction): Promise<number> {
        method.onProgress(`${tool.name}, ${direction}`);
        return direction === "compress" ? compress() : decompress(referencePath ?? packedPath);
      }

      await sample("compress");
      const finish = async (): Promise<void> => {
        await decompress(packedPath);
        await rm(packedPath);
      };
      return { inputBytes, compressedBytes: (await stat(packedPath)).size, sample, finish };
    }

    const entries = tools.map((tool, index) => ({
      name: tool.name,
      prepare: () => prepare(tool, join(folder, `packed-${index}`)),
    }));
    return race(entries, method.rounds);
  });
}
