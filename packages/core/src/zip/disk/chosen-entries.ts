// The entries of an archive that is read from start to end, as opposed to `openZip`'s, which are picked at will.
import { checkOutputLimit } from "../../arguments/options.js";
import { type RangeSource, type ReadAt, readerOf, sizeOf } from "../../arguments/range-source.js";
import { OpenedEntry, READ_BYTES } from "../api/open-zip.js";
import { checkFilter, readSettings } from "../api/read-options.js";
import type { UnzipOptions } from "../api/unzip.js";
import { readDirectory } from "../format/directory.js";
import { infoOf } from "../format/read-headers.js";

const READ_AHEAD_BYTES = 1 << 18;

/** Lets small entries share a read. */
function readingAhead(readAt: ReadAt): ReadAt {
  let start = 0;
  let bytes: Uint8Array = new Uint8Array(0);
  return async (position, size) => {
    if (position < start || position + size > start + bytes.length)
      [start, bytes] = [position, await readAt(position, Math.max(size, READ_AHEAD_BYTES))];
    return bytes.subarray(position - start, position - start + size);
  };
}

/**
 * Gives the entries that the filter takes, if together they are within the limit. They can be gone through many times,
 * and are made anew each time, since keeping them all would double the memory.
 */
export async function chooseEntries(source: RangeSource, options: UnzipOptions): Promise<Iterable<OpenedEntry>> {
  const settings = readSettings(options, Infinity);
  const isWanted = checkFilter(options.filter);
  const readAt = readerOf(source);
  const reading = readDirectory(await sizeOf(source, readAt));
  let step = reading.next();
  while (!step.done) step = reading.next(await readAt(...step.value));
  const headers = step.value.headers.filter((header) => isWanted(infoOf(header, settings.decodeName)));
  checkOutputLimit(
    headers.reduce((sum, { size }) => sum + size, 0),
    settings.maxOutputBytes,
  );
  const shared = { ...settings, maxOutputBytes: Infinity, readAt: readingAhead(readAt), outputBytes: 0 };
  return {
    *[Symbol.iterator](): Generator<OpenedEntry, void> {
      for (const header of headers) yield new OpenedEntry(shared, header);
    },
  };
}

/** Hands an entry's data to `write`, and verifies it. */
export async function readEntry(entry: OpenedEntry, write: (piece: Uint8Array) => void): Promise<void> {
  if (entry.info.size <= READ_BYTES) write(await entry.bytes());
  else for await (const piece of entry.pieces()) write(piece);
}
