// Makes the folders on disk that are zipped.
import { appendFileSync, linkSync, mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Corpus, CorpusFile } from "./corpus.js";
import { concatenate, repeatCorpus } from "./workloads.js";

const FILES_PER_FOLDER = 1000;
export const TINY_FILE_BYTES = 100;

export function writeFiles(folder: string, files: CorpusFile[]): void {
  for (const { name, bytes } of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}

/** One file that starts with the corpus repeated. The rest is a hole, which reads as zeros and takes no time to write. */
export function writeSparseFile(folder: string, corpus: Corpus, filledBytes: number, fileBytes: number): void {
  const path = join(folder, "large");
  mkdirSync(folder);
  for (const piece of repeatCorpus(corpus, filledBytes)) appendFileSync(path, piece);
  truncateSync(path, fileBytes);
}

/** Slices of the corpus, in subfolders. With `mayLink`, those after the first subfolder are hard links, which are quicker to make. */
export function writeTinyFiles(folder: string, corpus: Corpus, fileCount: number, mayLink = true): void {
  const contents = concatenate([...repeatCorpus(corpus, FILES_PER_FOLDER * TINY_FILE_BYTES)]);
  const pathOf = (index: number): string =>
    join(folder, `folder-${Math.floor(index / FILES_PER_FOLDER)}`, `file-${index}.txt`);
  for (let index = 0; index < fileCount; index++) {
    const [path, place] = [pathOf(index), index % FILES_PER_FOLDER];
    if (place === 0) mkdirSync(dirname(path), { recursive: true });
    if (index > place && mayLink) linkSync(pathOf(place), path);
    else writeFileSync(path, contents.subarray(place * TINY_FILE_BYTES, (place + 1) * TINY_FILE_BYTES));
  }
}
