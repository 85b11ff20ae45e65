import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { CorpusFile } from "./corpus.js";

const MIN_PROGRAM_BYTES = 1 << 19;

/** The shell, and the larger libraries that this Node has loaded, such as libstdc++. */
export function systemPrograms(): CorpusFile[] {
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return ["/bin/bash", ...sharedObjects.filter((path) => !path.endsWith(".node"))]
    .filter((path) => (statSync(path, { throwIfNoEntry: false })?.size ?? 0) >= MIN_PROGRAM_BYTES)
    .map((path) => ({ name: basename(path), bytes: new Uint8Array(readFileSync(path)) }));
}
