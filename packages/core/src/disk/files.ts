// Files are read and written with synchronous calls, between which the event loop gets its turns. For the small files
// that most folders hold, a promise for each call would take ten times as long as the call.
import { type PathLike, readSync, unlinkSync, writeSync } from "node:fs";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { typeName } from "../arguments/input.js";
import type { BlobLike } from "../arguments/range-source.js";
import { timed } from "../streams/pacing.js";
import { systemPath } from "./paths.js";

export function isPath(value: unknown): value is string | URL {
  return typeof value === "string" || typeName(value) === "URL";
}

export function checkPath(name: string, path: string | URL): string {
  if (!isPath(path) || path === "")
    throw new TypeError(`${name} must be a path, got ${path === "" ? "none" : typeName(path)}`);
  return resolve(typeof path === "string" ? path : fileURLToPath(path));
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

/** A short name from which a rename to any other in the folder is atomic. */
export function temporaryIn(folder: string): string {
  // `join` would cancel "link/..", and so name another folder. A bare drive stands for its current folder.
  const separator = folder.endsWith(sep) || (sep === "\\" && folder.endsWith(":")) ? "" : sep;
  return `${folder}${separator}.huffpack-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
}

export function isTemporaryName(name: string): boolean {
  return /^\.huffpack-\d+-[0-9a-z]*\.tmp$/.test(name);
}

/** Hears of something that tidying up has to leave on the disk. */
export type OnLeftover = (path: string, problem: string, cause: unknown) => void;

/** Never throws, so that it neither hides an earlier error nor keeps the rest from being removed. */
export function remove(path: string, onLeftover?: OnLeftover, removal: (path: PathLike) => void = unlinkSync): void {
  try {
    removal(systemPath(path));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") onLeftover?.(path, "cannot be removed", error);
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let at = 0; at < bytes.length; )
    at += writeSync(descriptor, bytes, at, bytes.length - at, position === undefined ? null : position + at);
}

/** Gives fewer bytes where the file ends. */
export function readPart(descriptor: number, position: number, size: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  for (let filled = 0; filled < size; ) {
    const count = readSync(descriptor, bytes, filled, size - filled, position + filled);
    if (count === 0) return bytes.slice(0, filled);
    filled += count;
  }
  return bytes;
}

/** An open file as a `Blob`, as far as this library uses one. */
export function blobOf(descriptor: number, size: number): BlobLike {
  return {
    size,
    slice: (start, end) => ({
      arrayBuffer: async () =>
        timed(() => readPart(descriptor, start, Math.max(0, Math.min(end, size) - start))).buffer,
    }),
  };
}

/** Calls `check` before it passes on each item. */
export async function* checked<Item>(items: AsyncIterable<Item>, check: () => void): AsyncGenerator<Item, void> {
  for await (const item of items) {
    check();
    yield item;
  }
}
