// The entries of an archive that is read from start to end, as opposed to `openZip`'s, which are picked at will.
import { checkOutputLimit } from "../../arguments/options.js";
import { type RangeSource, type ReadAt, readerOf, sizeOf } from "../../arguments/range-source.js";
import type { InflateKernels } from "../../gzip/backend/inflate-kernels.js";
import { paced, timed } from "../../streams/pacing.js";
import { OpenedEntry } from "../api/open-zip.js";
import { checkFilter, readSettings } from "../api/read-options.js";
import type { UnzipOptions } from "../api/unzip.js";
import { readDirectory } from "../format/directory.js";
import { EntryDecoder } from "../format/entry-decoder.js";

const READ_AHEAD_BYTES = 1 << 18;
/** An entry takes about a kilobyte. Those of a larger archive are made anew whenever they are needed. */
const MAX_KEPT_ENTRIES = 1 << 15;

/** Lets small entries share a read. A directory may list them in any order, and after a jump that would be wasted. */
function readingAhead(readAt: ReadAt): ReadAt {
  let start = 0;
  let bytes: Uint8Array = new Uint8Array(0);
  return async (position, size) => {
    const end = start + bytes.length;
    if (position < start || position + size > end) {
      const isOnward = position >= start && position < end + READ_AHEAD_BYTES;
      [start, bytes] = [position, await readAt(position, isOnward ? Math.max(size, READ_AHEAD_BYTES) : size)];
    }
    return bytes.subarray(position - start, position - start + size);
  };
}

export class ChosenEntry extends OpenedEntry {
  readonly #kernels: InflateKernels;

  constructor(...[shared, header]: ConstructorParameters<typeof OpenedEntry>) {
    super(shared, header);
    this.#kernels = shared.kernels;
  }

  /** Hands the data to `write`, which must not keep it or call the library, and verifies it. A small entry is not copied. */
  async writeTo(write: (piece: Uint8Array) => void): Promise<void> {
    const { info } = this;
    if (!this.isSmall) {
      for await (const piece of this.pieces()) timed(() => write(piece));
      return;
    }
    const decoder = new EntryDecoder(this.#kernels, info);
    const data = await this.onlyChunk();
    await paced(() => {
      for (const piece of decoder.decode(data, true)) write(piece);
    });
    decoder.verify(info);
  }
}

/** Gives the entries that the filter takes, if together they are within the limit, to be gone through many times. */
export async function chooseEntries(source: RangeSource, options: UnzipOptions): Promise<Iterable<ChosenEntry>> {
  const settings = readSettings(options, Infinity);
  const isWanted = checkFilter(options.filter);
  const readAt = readerOf(source);
  const reading = readDirectory(await sizeOf(source, readAt));
  let step = reading.next();
  while (!step.done) step = reading.next(await readAt(...step.value));
  const { headers } = step.value;
  const shared = { ...settings, maxOutputBytes: Infinity, readAt: readingAhead(readAt), outputBytes: 0 };
  const isChosen: boolean[] = [];
  let kept: ChosenEntry[] | undefined = [];
  let totalBytes = 0;
  for (const header of headers) {
    const entry = new ChosenEntry(shared, header);
    isChosen.push(isWanted(entry.info));
    if (!isChosen.at(-1)) continue;
    totalBytes += header.size;
    kept?.push(entry);
    if (kept?.length === MAX_KEPT_ENTRIES) kept = undefined;
  }
  checkOutputLimit(totalBytes, settings.maxOutputBytes);
  function* madeAnew(): Generator<ChosenEntry, void> {
    let index = 0;
    for (const header of headers) if (isChosen[index++]) yield new ChosenEntry(shared, header);
  }
  return kept ?? { [Symbol.iterator]: madeAnew };
}
