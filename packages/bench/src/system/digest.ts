import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";

const READ_BYTES = 1 << 20;

/** A fingerprint for comparing data too large to hold in memory. */
export async function digest(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

export function digestFile(path: string): Promise<string> {
  return digest(createReadStream(path, { highWaterMark: READ_BYTES }));
}

/** A fingerprint of the names and contents of all that a folder holds. */
export function digestFolder(folder: string): Promise<string> {
  // One buffer and no streams, since there may be hundreds of thousands of files.
  const buffer = new Uint8Array(READ_BYTES);

  function* chunksOf(name: string): Generator<Uint8Array> {
    const path = join(folder, name);
    const stats = statSync(path);
    yield Buffer.from(`${name}\0${stats.isDirectory() ? "folder" : stats.size}\0`);
    if (stats.isDirectory()) {
      for (const child of readdirSync(path).sort()) yield* chunksOf(`${name}/${child}`);
      return;
    }
    const file = openSync(path, "r");
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer)) yield buffer.subarray(0, size);
    closeSync(file);
  }

  return digest(chunksOf("."));
}
