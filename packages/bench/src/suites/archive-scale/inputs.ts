// The ways in which a folder can grow.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Corpus } from "../../inputs/corpus.js";
import { writeFiles, writeSparseFile, writeTinyFiles } from "../../inputs/folders.js";
import { digest } from "../../system/digest.js";

export interface Shape {
  unit: string;
  /** The large folder has one unit for each this many bytes of the benchmark's large input. */
  largeBytesPerUnit: number;
  /** Whether the folder matters only to those who walk or fill one. */
  isForDisk: boolean;
  fill(folder: string, count: number, corpus: Corpus): void;
}

/** Only this much of each file of the corpus is repeated, so that both sizes hold the same mix of data. */
const SAMPLE_BYTES = 1 << 16;
const DEPTH = 100;
/** Linux follows at most 40 links in one path. */
const CHAIN_LINKS = 30;
const CONTENTS = Buffer.from("end");

export const SHAPES: Shape[] = [
  {
    unit: "files",
    largeBytesPerUnit: 25_000,
    isForDisk: false,
    fill: (folder, count, corpus) => writeTinyFiles(folder, corpus, count),
  },
  {
    unit: "bytes",
    // With much less, the smaller folder is extracted in about the time by which Node's start varies.
    largeBytesPerUnit: 2,
    isForDisk: false,
    fill(folder, count, corpus): void {
      const files = corpus.files.map(({ name, bytes }) => ({ name, bytes: bytes.subarray(0, SAMPLE_BYTES) }));
      writeSparseFile(folder, { ...corpus, files }, count, count);
    },
  },
  {
    unit: `branches ${DEPTH} folders deep`,
    largeBytesPerUnit: 5e6,
    isForDisk: true,
    fill(folder, count): void {
      const names = Array.from({ length: count }, (_, branch) => `${branch}/${"d/".repeat(DEPTH - 1)}end`);
      writeFiles(
        folder,
        names.map((name) => ({ name, bytes: CONTENTS })),
      );
    },
  },
  {
    unit: `links in chains of ${CHAIN_LINKS}`,
    largeBytesPerUnit: 50_000,
    isForDisk: true,
    fill(folder, count): void {
      writeFiles(folder, [{ name: "end", bytes: CONTENTS }]);
      for (let index = 0; index < count; index++)
        symlinkSync(index % CHAIN_LINKS === 0 ? "end" : String(index - 1), join(folder, String(index)));
    },
  },
];

/** An archive of this name is given a password. */
export const AES_ENDING = ".aes.zip";

export type Listed = [name: string, bytes: Uint8Array];

/** A fingerprint of the names and contents of files, in their order. */
export function digestFiles(files: Iterable<Listed> | AsyncIterable<Listed>): Promise<string> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const [name, bytes] of files) yield* [Buffer.from(`${name}\0${bytes.length}\0`), bytes];
  }
  return digest(chunks());
}
