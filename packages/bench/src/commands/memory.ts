import { readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Corpus } from "../inputs/corpus.js";
import { repeatCorpus } from "../inputs/workloads.js";
import { type Direction, WrongOutputError } from "../measure/contender.js";
import { BYTES_PER_MB } from "../measure/race.js";
import { digest, digestFile } from "../system/digest.js";
import { type CommandLine, run, start, succeeds } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import { huffpackCommand, type Tool } from "./tools.js";

/** Peak resident memory in MB. */
export type PeakMemory = Record<Direction, number>;

export function canMeasureMemory(): boolean {
  return succeeds(["time", "-f", "%M", "true"]);
}

/** Pipes the repeated corpus through a compressing and a decompressing process, so that it needs no disk space. */
export function peakMemoryInPipe(tool: Tool, corpus: Corpus, inputBytes: number): Promise<PeakMemory> {
  return withScratchFolder(async (folder) => {
    const compressor = start(recordingPeak(folder, "compress", tool.compress), "pipe", "pipe");
    const decompressor = start(recordingPeak(folder, "decompress", tool.decompress), "pipe", "pipe");
    const [restoredDigest] = await Promise.all([
      digest(decompressor.child.stdout as Readable),
      pipeline(repeatCorpus(corpus, inputBytes), compressor.child.stdin as Writable),
      pipeline(compressor.child.stdout as Readable, decompressor.child.stdin as Writable),
      compressor.finished,
      decompressor.finished,
    ]);
    if (restoredDigest !== (await digest(repeatCorpus(corpus, inputBytes)))) {
      throw new WrongOutputError(tool.name, "the piped input");
    }
    return readPeaks(folder);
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

/** GNU time writes the command's peak, in KiB, to a file named for the direction. */
function recordingPeak(folder: string, direction: Direction, command: CommandLine): CommandLine {
  return ["time", "-f", "%M", "-o", join(folder, direction), ...command];
}

function readPeaks(folder: string): PeakMemory {
  const readMb = (direction: Direction): number =>
    (Number(readFileSync(join(folder, direction), "utf8")) * 1024) / BYTES_PER_MB;
  return { compress: readMb("compress"), decompress: readMb("decompress") };
}
