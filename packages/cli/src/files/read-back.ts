// What `--rm` demands of each file that is extracted: that it reads back as it was written, and is on the disk. An entry of
// a tar archive passes only once, so it is remembered by a hash.
import { createHash } from "node:crypto";
import { fstatSync, fsyncSync, readSync } from "node:fs";
import type { FileWatcher } from "#core/archive/disk/extraction.js";
import type { EntryInfo } from "#core/archive/entries.js";
import { onFile } from "./file-error.js";
import { CHUNK_BYTES } from "./input.js";

const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);

export function readingBack(descriptor: number, { name, size }: EntryInfo): FileWatcher {
  const [written, read] = [createHash("sha256"), createHash("sha256")];
  /** All of the file but its holes. */
  const stretches: { start: number; end: number }[] = [];

  function readStretch({ start, end }: { start: number; end: number }): void {
    for (let at = start, got = 1; got > 0 && at < end; at += got) {
      got = readSync(descriptor, buffer, 0, Math.min(CHUNK_BYTES, end - at), at);
      read.update(buffer.subarray(0, got));
    }
  }

  return {
    onWritten(piece, position): void {
      written.update(piece);
      if (stretches.at(-1)?.end !== position) stretches.push({ start: position, end: position });
      stretches[stretches.length - 1].end += piece.length;
    },
    onEnd(): void {
      onFile(name, () => stretches.forEach(readStretch));
      if (!written.digest().equals(read.digest()) || onFile(name, () => fstatSync(descriptor)).size !== size)
        throw new Error(`${name} does not match it, so it was kept and nothing was written`);
      onFile(name, () => fsyncSync(descriptor));
    },
  };
}
