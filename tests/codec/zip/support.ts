import { buffer } from "node:stream/consumers";
import { openZip, unzip, unzipStream } from "@huffpack/wasm/zip";
import { expect } from "vitest";
import { BACKENDS } from "../support/checks.js";
import { chunksOf } from "../support/data.js";

export const collect = async (stream) => new Uint8Array(await buffer(stream));
export const streamOf = (bytes, chunkBytes = 1 + (bytes.length >> 6)) =>
  ReadableStream.from(chunksOf(bytes, chunkBytes));

const asText = (bytes) => Buffer.from(bytes).toString("latin1");

/** Each reader as a function that gives an archive's files, as an object from name to Latin-1 text. */
export const READERS = {
  unzip: async (bytes, options) =>
    Object.fromEntries([...unzip(bytes, options)].map(([name, data]) => [name, asText(data)])),
  async openZip(bytes, options) {
    const files = {};
    for (const entry of (await openZip(new Blob([bytes]), options)).entries) {
      if (entry.kind !== "file") continue;
      files[entry.name] = asText(await collect(entry.stream()));
      expect(asText(await entry.bytes()) === files[entry.name]).toBe(true);
    }
    return files;
  },
  async unzipStream(bytes, options) {
    const files = {};
    for await (const entry of unzipStream(streamOf(bytes), options)) {
      if (entry.kind === "file") files[entry.name] = asText(await entry.bytes());
    }
    return files;
  },
};
export const SEEKING_READERS = ["unzip", "openZip"];

export async function expectFiles(bytes, files, readers = Object.keys(READERS), options = {}) {
  const expected = JSON.stringify(Object.entries(files).map(([name, data]) => [name, asText(Buffer.from(data))]));
  for (const name of readers) {
    for (const backend of BACKENDS) {
      const found = JSON.stringify(Object.entries(await READERS[name](bytes, { ...options, backend })));
      // A comparison that fails on megabytes would take minutes to print.
      expect(found.length > 999 ? found === expected : found, name).toBe(found.length > 999 || expected);
    }
  }
}

export async function expectRefused(bytes, code, cause, readers = Object.keys(READERS), options = {}) {
  for (const name of readers) {
    await expect(READERS[name](bytes, options), name).rejects.toMatchObject({
      code,
      message: expect.stringMatching(cause),
    });
  }
}

/** A file handle over parts, of which a number is that many zeros. It notes what is read. */
export function sparseSource(parts) {
  const sizeOf = (part) => part.length ?? part;
  const reads = [];
  async function read(target, offset, length, position) {
    reads.push(length);
    let start = 0;
    for (const part of parts) {
      const skipped = position - start;
      start += sizeOf(part);
      if (skipped >= sizeOf(part)) continue;
      const bytesRead = Math.min(length, sizeOf(part) - skipped);
      if (typeof part === "number") target.fill(0, offset, offset + bytesRead);
      else target.set(part.slice(skipped, skipped + bytesRead), offset);
      return { bytesRead };
    }
    return { bytesRead: 0 };
  }
  return { read, reads };
}
