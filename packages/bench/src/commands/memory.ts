import { readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { compressMessage, decompressMessage, loadTable } from "@huffpack/wasm";
import type { Corpus } from "../inputs/corpus.js";
import { repeatCorpus } from "../inputs/workloads.js";
import { type Direction, WrongOutputError } from "../measure/contender.js";
import { BYTES_PER_MB } from "../measure/race.js";
import { digest, digestFile, digestFolder } from "../system/digest.js";
import { type CommandLine, run, start, succeeds } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import { type ArchiveTool, huffpackCommand, type Tool } from "./tools.js";

/** Peak resident memory in MB. */
export type PeakMemory = Record<Direction, number>;

export function canMeasureMemory(): boolean {
  return succeeds(["time", "-f", "%M", "true"]);
}

/**
 * Pipes the repeated corpus through a compressing and a decompressing process, so that it needs no disk space. They run
 * side by side, so `seconds` is for both.
 */
export function measurePipe(tool: Tool, corpus: Corpus, inputBytes: number): Promise<PeakMemory & { seconds: number }> {
  return withScratchFolder(async (folder) => {
    const startMs = performance.now();
    const compressor = start(recordingPeak(folder, "compress", tool.compress), "pipe", "pipe");
    const decompressor = start(recordingPeak(folder, "decompress", tool.decompress), "pipe", "pipe");
    const [restoredDigest] = await Promise.all([
      digest(decompressor.child.stdout as Readable),
      pipeline(repeatCorpus(corpus, inputBytes), compressor.child.stdin as Writable),
      pipeline(compressor.child.stdout as Readable, decompressor.child.stdin as Writable),
      compressor.finished,
      decompressor.finished,
    ]);
    const seconds = (performance.now() - startMs) / 1000;
    if (restoredDigest !== (await digest(repeatCorpus(corpus, inputBytes)))) {
      throw new WrongOutputError(tool.name, "the piped input");
    }
    return { ...readPeaks(folder), seconds };
  });
}

/** Runs `huffpack FILE` and `huffpack -d FILE.hfp`, both with `flags`. */
export function peakMemoryOnFile(flags: string[], corpus: Corpus, inputBytes: number): Promise<PeakMemory> {
  return withScratchFolder(async (folder) => {
    const path = join(folder, "input");
    await writeFile(path, repeatCorpus(corpus, inputBytes));
    await run(recordingPeak(folder, "compress", huffpackCommand(...flags, path)));
    await rm(path);
    await run(recordingPeak(folder, "decompress", huffpackCommand("-d", ...flags, `${path}.hfp`)));
    if ((await digestFile(path)) !== (await digest(repeatCorpus(corpus, inputBytes)))) {
      throw new WrongOutputError("huffpack", "the large file");
    }
    return readPeaks(folder);
  });
}

/** Packs the folder that `fill` makes, and extracts it again. */
export function peakMemoryOnArchive(tool: ArchiveTool, fill: (inputFolder: string) => void): Promise<PeakMemory> {
  return withScratchFolder(async (folder) => {
    const inputFolder = join(folder, "input");
    fill(inputFolder);
    await run(recordingPeak(folder, "compress", tool.pack("input", `packed${tool.ending}`)), undefined, folder);
    await run(recordingPeak(folder, "decompress", tool.extract(`packed${tool.ending}`, "restored")), undefined, folder);
    if ((await digestFolder(join(folder, "restored", "input"))) !== (await digestFolder(inputFolder))) {
      throw new WrongOutputError(tool.name, "the folder");
    }
    return readPeaks(folder);
  });
}

/** Pipes the repeated corpus to `huffpack train`, and checks that the table works. */
export function measureTraining(
  corpus: Corpus,
  inputBytes: number,
  dictionaryBytes: number,
): Promise<{ seconds: number; peakMb: number }> {
  return withScratchFolder(async (folder) => {
    const path = join(folder, "table");
    const command = huffpackCommand("train", "--lines", "--dictionary", String(dictionaryBytes), "-", "-o", path);
    const startMs = performance.now();
    const { child, finished } = start(recordingPeak(folder, "train", command), "pipe", "ignore");
    await Promise.all([pipeline(repeatCorpus(corpus, inputBytes), child.stdin as Writable), finished]);
    const seconds = (performance.now() - startMs) / 1000;

    const table = loadTable(readFileSync(path));
    const message = corpus.files[0].bytes.subarray(0, dictionaryBytes);
    if (Buffer.compare(decompressMessage(compressMessage(message, table), table), message) !== 0) {
      throw new WrongOutputError("huffpack train", "a message");
    }
    return { seconds, peakMb: readPeakMb(folder, "train") };
  });
}

/** GNU time writes the command's peak, in KiB, to the file `name`. */
export function recordingPeak(folder: string, name: string, command: CommandLine): CommandLine {
  return ["time", "-f", "%M", "-o", join(folder, name), ...command];
}

export function readPeakMb(folder: string, name: string): number {
  return (Number(readFileSync(join(folder, name), "utf8")) * 1024) / BYTES_PER_MB;
}

function readPeaks(folder: string): PeakMemory {
  return { compress: readPeakMb(folder, "compress"), decompress: readPeakMb(folder, "decompress") };
}
