// Times packing from a folder and extracting into one. Every extracted folder is compared with the original, untimed.
import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ArchiveTool } from "../commands/tools.js";
import type { FolderLibrary } from "../contenders/tar.js";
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

async function secondsOf(work: () => unknown): Promise<number> {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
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
      const seconds = await secondsOf(() => extract(archivePath, folder));
      await verify(name, folder);
      return seconds;
    });
    for (const warmUp of tasks) await warmUp();
    return interleavedMedians(tasks, method.rounds);
  });
}

/** Each call gives its seconds. The archive is of the folder `INPUT` in `scratch`, and is extracted to one of that name. */
interface DiskArchiver {
  name: string;
  pack(scratch: string, archive: string): Promise<number>;
  extract(archive: string, parent: string): Promise<number>;
}

/** Each is timed on extracting the first one's archive, and at the end extracts its own. */
async function raceOnDisk(all: DiskArchiver[], files: CorpusFile[], ending: string, method: Method): Promise<Score[]> {
  if (all.length === 0 || files.length === 0) return [];
  return withScratchFolder(async (scratch) => {
    const verify = await writeInput(scratch, files);
    const freshFolder = freshFolders(scratch);
    const archiveOf = (archiver: DiskArchiver): string => join(scratch, `packed-${all.indexOf(archiver)}${ending}`);

    async function prepare(archiver: DiskArchiver): Promise<Trial> {
      async function extract(archivePath: string): Promise<number> {
        const folder = freshFolder();
        mkdirSync(folder);
        const seconds = await archiver.extract(archivePath, folder);
        await verify(archiver.name, join(folder, INPUT));
        return seconds;
      }

      function sample(direction: Direction): Promise<number> {
        method.onProgress(`${archiver.name}, ${direction}`);
        if (direction === "decompress") return extract(archiveOf(all[0]));
        rmSync(archiveOf(archiver), { force: true });
        return archiver.pack(scratch, archiveOf(archiver));
      }

      await sample("compress");
      return {
        inputBytes: totalBytes(files.map(({ bytes }) => bytes)),
        compressedBytes: statSync(archiveOf(archiver)).size,
        sample,
        finish: async () => {
          await extract(archiveOf(archiver));
        },
      };
    }

    return race(
      all.map((archiver) => ({ name: archiver.name, prepare: () => prepare(archiver) })),
      method.rounds,
    );
  });
}

/** Times whole processes. */
export function raceArchiveTools(tools: ArchiveTool[], files: CorpusFile[], method: Method): Promise<Score[]> {
  const archivers = tools.map(
    ({ name, pack, extract }): DiskArchiver => ({
      name,
      pack: (scratch, archive) => run(pack(INPUT, archive), undefined, scratch),
      extract: (archive, parent) => run(extract(archive, parent)),
    }),
  );
  return raceOnDisk(archivers, files, tools[0]?.ending, method);
}

export function raceFolderLibraries(
  libraries: FolderLibrary[],
  files: CorpusFile[],
  ending: string,
  method: Method,
): Promise<Score[]> {
  const archivers = libraries.map(
    ({ name, pack, extract }): DiskArchiver => ({
      name,
      pack: (scratch, archive) => secondsOf(() => pack(join(scratch, INPUT), archive)),
      extract: (archive, parent) => secondsOf(() => extract(archive, join(parent, INPUT))),
    }),
  );
  return raceOnDisk(archivers, files, ending, method);
}
