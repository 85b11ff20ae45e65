// The entries of an archive that is read from start to end, as opposed to `openZip`'s, which are picked at will.
import type { ArchiveEntry, Choice } from "../../archive/entries.js";
import { cleanPath } from "../../archive/names.js";
import { checkOutputLimit } from "../../arguments/options.js";
import { type RangeSource, type ReadAt, readerOf, sizeOf } from "../../arguments/range-source.js";
import { paced, timed } from "../../streams/pacing.js";
import { OpenedEntry, type Shared } from "../api/open-zip.js";
import type { ReadSettings } from "../api/read-options.js";
import { WRITTEN_SALT_BYTES } from "../ciphers/aes.js";
import { dataStart, type PlacedHeader, readDirectory } from "../format/directory.js";
import { KEYS_AHEAD, type ZipPassword } from "../format/encryption.js";
import { checkReadable, dataDecoder } from "../format/entry-decoder.js";
import { isFromUnix, spellingOf, type ZipEntryInfo } from "../format/read-headers.js";
import { LOCAL_BYTES } from "../format/records.js";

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

export class ChosenEntry extends OpenedEntry implements ArchiveEntry {
  declare readonly statedName: string;
  declare readonly exactName: Uint8Array | undefined;
  declare readonly hasGuessedName: boolean;
  readonly #settings: ReadSettings;

  constructor(shared: Shared, header: PlacedHeader) {
    super(shared, header);
    this.statedName = this.stated[0];
    this.hasGuessedName = this.stated[1] && !shared.hasEncoding;
    this.exactName = this.hasGuessedName && isFromUnix(header) ? header.rawName : undefined;
    this.#settings = shared;
  }

  checkReadable(): void {
    checkReadable(this.info, this.#settings);
  }

  /** A small entry is not copied. */
  async writeTo(write: (piece: Uint8Array) => void): Promise<void> {
    const { info } = this;
    if (!this.isSmall) {
      for await (const piece of this.pieces()) timed(() => write(piece));
      return;
    }
    const decoder = dataDecoder(this.#settings, info, this.header);
    const data = await this.onlyChunk();
    await paced(() => {
      for (const piece of decoder.decode(data, true)) write(piece);
    });
    decoder.verify(info);
  }
}

/** Gives each entry once its key is ready, and has those of the next few derived meanwhile. */
async function* withKeysReady(
  entries: Iterable<ChosenEntry>,
  password: ZipPassword,
  readAt: ReadAt,
): AsyncGenerator<ChosenEntry, void> {
  async function prepare({ header }: ChosenEntry): Promise<void> {
    const start = dataStart(header, await readAt(header.offset, LOCAL_BYTES));
    await password.prepareReading?.(header, await readAt(start, WRITTEN_SALT_BYTES));
  }
  const waiting: Promise<ChosenEntry>[] = [];
  try {
    for (const entry of entries) {
      const itself = (): ChosenEntry => entry;
      // Whatever is wrong with an entry shows again when it is read.
      waiting.push(entry.info.isEncrypted ? prepare(entry).then(itself, itself) : Promise.resolve(entry));
      if (waiting.length > KEYS_AHEAD) yield waiting.shift() as Promise<ChosenEntry>;
    }
    yield* waiting;
  } finally {
    // The source is closed next.
    await Promise.all(waiting);
  }
}

interface Purpose {
  /** Keeps every copy of a name. */
  readonly isListing?: boolean;
  /** Is called if an entry that is wanted is encrypted, and the settings have no password. */
  askPassword?(): Promise<ZipPassword>;
}

/** Takes the entries that are wanted, if together they are within the limit. */
export async function chooseEntries(
  source: RangeSource,
  settings: ReadSettings,
  isWanted: (entry: ChosenEntry) => boolean,
  { isListing = false, askPassword }: Purpose = {},
): Promise<Required<Omit<Choice<ChosenEntry>, "doubt">>> {
  const readAt = readerOf(source);
  const reading = readDirectory(await sizeOf(source, readAt));
  let step = reading.next();
  while (!step.done) step = reading.next(await readAt(...step.value));
  const { headers } = step.value;
  const shared = { ...settings, maxOutputBytes: Infinity, readAt: readingAhead(readAt), outputBytes: 0 };
  const entryOf = (header: PlacedHeader): ChosenEntry => new ChosenEntry(shared, header);

  const isChosen: boolean[] = [];
  const [names, repeatedNames] = [new Set<string>(), new Set<string>()];
  let kept: ChosenEntry[] | undefined = [];
  let [totalBytes, hasGuessedNames, hasEncrypted] = [0, false, false];
  for (const header of headers) {
    const entry = entryOf(header);
    const { info } = entry;
    (names.has(info.name) ? repeatedNames : names).add(info.name);
    isChosen.push(isWanted(entry));
    if (isChosen.at(-1)) {
      totalBytes += info.size;
      hasEncrypted ||= info.isEncrypted;
      hasGuessedNames ||= entry.hasGuessedName && entry.exactName === undefined;
    }
    if (kept?.push(entry) === MAX_KEPT_ENTRIES) kept = undefined;
  }
  names.clear();

  const contestedNames = new Set<string>();
  const latest = new Map<string, [index: number, ZipEntryInfo]>();
  let index = -1;
  for (const header of repeatedNames.size > 0 && !isListing ? headers : []) {
    index++;
    const { info, statedName } = entryOf(header);
    // A name that climbs out is still to be refused, whatever else has the name that it is cleaned to.
    if (!repeatedNames.has(info.name) || cleanPath(statedName)[1]) continue;
    const key = `${info.name}\0${spellingOf(info)}`;
    const [earlierIndex, earlier] = latest.get(key) ?? [-1];
    latest.set(key, [index, info]);
    if (earlier === undefined || !isChosen[earlierIndex]) continue;
    isChosen[earlierIndex] = false;
    totalBytes -= earlier.size;
    // AES mostly stores no CRC-32, and then nothing shows two copies to be equal.
    const lacksCrc = info.isEncrypted && info.crc === 0 && info.size > 0;
    if (lacksCrc || earlier.crc !== info.crc || earlier.size !== info.size || earlier.kind !== info.kind)
      contestedNames.add(info.name);
  }
  checkOutputLimit(totalBytes, settings.maxOutputBytes);

  function* madeAnew(): Generator<ChosenEntry, void> {
    let index = 0;
    for (const header of headers) if (isChosen[index++]) yield entryOf(header);
  }
  const entries = kept?.filter((_, index) => isChosen[index]) ?? { [Symbol.iterator]: madeAnew };
  if (hasEncrypted && !isListing) shared.password ??= await askPassword?.();
  const { password } = shared;
  return {
    entries: hasEncrypted && password?.prepareReading ? withKeysReady(entries, password, readAt) : entries,
    directory: { entries, totalBytes },
    hasGuessedNames,
    contestedNames: [...contestedNames],
  };
}
