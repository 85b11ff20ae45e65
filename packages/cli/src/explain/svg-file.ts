import { stat, writeFile } from "node:fs/promises";
import { fileError } from "../files/file-error.js";
import type { Source } from "./source.js";

/** Refuses before the input is read, so that nobody waits for a large file only to learn this. */
export async function checkSvgPath(path: string, source: Source, force: boolean): Promise<void> {
  // Any other reason why the path cannot be examined comes up again, and is reported, on writing.
  const existing = await stat(path, { bigint: true }).catch(() => undefined);
  if (existing === undefined) return;
  if (existing.dev === source.stats?.dev && existing.ino === source.stats.ino) {
    throw new Error(`${path}: is the input, which is never overwritten; give --svg another name`);
  }
  if (existing.isDirectory()) throw new Error(`${path}: is a directory`);
  if (!force) throw new Error(`${path}: already exists; use -f to overwrite it`);
}

export async function writeSvg(path: string, svg: string, force: boolean): Promise<void> {
  try {
    await writeFile(path, svg, { flag: force ? "w" : "wx" });
  } catch (error) {
    throw fileError(path, error);
  }
}
