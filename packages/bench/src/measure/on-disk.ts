// Times zipping from a folder and extracting into one. Every extracted folder is compared with the original, untimed.
import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ZipTool } from "../commands/tools.js";
import type { Extractor } from "../contenders/zip.js";
import type { CorpusFile } from "../inputs/corpus.js";
import { writeFiles } from "../inputs/folders.js";
import { totalBytes } from "../inputs/workloads.js";
import { digestFolder } from "../system/digest.js";
import { run } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Method } from "./compare.js";
import { type Direction, type Trial, WrongOutputError } from "./contender.js";
import { interleavedMedians, race, type Score } from "./race.js";

const INPUT = "input";

/** Writes the files as the folder `INPUT`, and returns a check of a contender's copy of it. */
async function writeInput(
  scratch: string,
  files: CorpusFile[],
): Promise<(name: string, copy: string) => Promise<void>> {
  writeFiles(join(scratch, INPUT), files);
  const expected = await digestFolder(join(scratch, INPUT));
  return async (name, copy) => {
    if ((await digestFolder(copy)) !== expected) throw new WrongOutputError(name, "the folder");
  };
}

/** Names a new folder each time. Nothing is removed between samples, so that none pays for freeing another's files. */
function freshFolders(scratch: string): () => string {
  let count = 0;
  return () => join(scratch, `restored-${count++}`);
}

/** Each extractor's median seconds for `archive`, which holds `files`. */
export async function timeExtractors(
  extractors: Extractor[],
  files: CorpusFile[],
  archive: Uint8Array,
  method: Method,
): Promise<number[]> {
  if (extractors.length === 0) return [];
  return withScratchFolder(async (scratch) => {
    const verify = await writeInput(scratch, files);
    const freshFolder = freshFolders(scratch);
    const archivePath = join(scratch, "packed.zip");
    writeFileSync(archivePath, archive);

    const tasks = extractors.map(({ name, extract }) => async (): Promise<number> => {
      method.onProgress(name);
      const folder = freshFolder();
      const startMs = performance.now();
      await extract(archivePath, folder);
      const seconds = (performance.now() - startMs) / 1000;
      await verify(name, folder);
      return seconds;
    });
    for (const warmUp of tasks) await warmUp();
    return interleavedMedians(tasks, method.rounds);
  });
}

/** Times whole processes. Each tool is timed on extracting the first tool's archive, and at the end extracts its own. */
export async function raceZipTools(tools: ZipTool[], files: CorpusFile[], method: Method): Promise<Score[]> {
  if (tools.length === 0) return [];
  return withScratchFolder(async (scratch) => {
    const verify = await writeInput(scratch, files);
    const freshFolder = freshFolders(scratch);
    const archiveOf = (tool: ZipTool): string => join(scratch, `packed-${tools.indexOf(tool)}.zip`);

    async function prepare(tool: ZipTool): Promise<Trial> {
      async function extract(archivePath: string): Promise<number> {
        const folder = freshFolder();
        const seconds = await run(tool.extract(archivePath, folder));
        await verify(tool.name, join(folder, INPUT));
        return seconds;
      }

      function sample(direction: Direction): Promise<number> {
        method.onProgress(`${tool.name}, ${direction}`);
        if (direction === "decompress") return extract(archiveOf(tools[0]));
        rmSync(archiveOf(tool), { force: true });
        return run(tool.zip(INPUT, archiveOf(tool)), undefined, scratch);
      }

      await sample("compress");
      return {
        inputBytes: totalBytes(files.map(({ bytes }) => bytes)),
        compressedBytes: statSync(archiveOf(tool)).size,
        sample,
        finish: async () => {
          await extract(archiveOf(tool));
        },
      };
    }

    return race(
      tools.map((tool) => ({ name: tool.name, prepare: () => prepare(tool) })),
      method.rounds,
    );
  });
}
