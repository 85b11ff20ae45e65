// Files are read and written with synchronous calls, between which the event loop gets its turns. For the small files
// that most folders hold, a promise for each call would take ten times as long as the call.
import { type BigIntStats, readSync, unlinkSync, writeSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { typeName } from "../../arguments/input.js";
import type { BlobLike } from "../../arguments/range-source.js";
import { timed } from "../../streams/pacing.js";

export function isPath(value: unknown): value is string | URL {
  return typeof value === "string" || typeName(value) === "URL";
}

export function checkPath(name: string, path: string | URL): string {
  if (!isPath(path) || path === "")
    throw new TypeError(`${name} must be a path, got ${path === "" ? "none" : typeName(path)}`);
  return resolve(typeof path === "string" ? path : fileURLToPath(path));
}

export function checkSignal(signal: AbortSignal | undefined): () => void {
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
    throw new TypeError(`signal must be an AbortSignal, got ${typeName(signal)}`);
  return () => signal?.throwIfAborted();
}

/** A name in the same folder, from which a rename is atomic. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.huffpack-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Hears of something that tidying up has to leave on the disk. */
export type OnLeftover = (path: string, problem: string, cause: unknown) => void;

/** Never throws, so that it neither hides an earlier error nor keeps the rest from being removed. */
export function remove(path: string, onLeftover?: OnLeftover, removal: (path: string) => void = unlinkSync): void {
  try {
    removal(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") onLeftover?.(path, "cannot be removed", error);
  }
}

/** Tells a file from every other, under whatever name. */
export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) at += writeSync(descriptor, bytes, at);
}

/** Gives fewer bytes where the file ends. */
function readPart(descriptor: number, position: number, size: number): Uint8Array<ArrayBuffer> {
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
