// Goes through an archive that arrives as a stream.
import { quoted } from "../../archive/entries.js";
import { HuffpackError } from "../../errors.js";
import type { LookAhead } from "../../streams/look-ahead.js";
import { readHeaders, type StoredHeader } from "../format/read-headers.js";
import type { Sequel } from "../format/read-past-end.js";
import { paddingOf } from "../format/records.js";
import { type NameDecoder, type NamedEntry, namedEntry } from "./read-options.js";

const ZERO_BYTES = 1 << 16;
/** Under any limit, there is room for the headers of about 130,000 entries. */
const ALLOWED_OTHER_BYTES = 1 << 26;

export function* zerosOf(size: number): Generator<Uint8Array<ArrayBuffer>, void> {
  for (let left = size; left > 0; left -= ZERO_BYTES) yield new Uint8Array(Math.min(left, ZERO_BYTES));
}

export class PassingEntry {
  declare readonly header: StoredHeader;
  declare readonly named: NamedEntry;
  readonly #input: LookAhead;
  readonly #end: number;
  /** Whether the loop over the entries has gone on, or been left. */
  isPassed = false;
  #isTaken = false;
  #arriving: Promise<Uint8Array> | undefined;

  constructor(input: LookAhead, header: StoredHeader, decode: NameDecoder) {
    this.header = header;
    this.named = namedEntry(header, decode);
    this.#input = input;
    this.#end = input.position + header.storedBytes + paddingOf(header.storedBytes);
  }

  /** A file's contents. A view holds until the next part is asked for, and a number is the size of a hole. */
  async *parts(): AsyncGenerator<Uint8Array | number, void> {
    const { regions, size } = this.header;
    this.#checkInTime(this.#isTaken);
    this.#isTaken = true;
    for (let index = 0, position = 0; position < size; index += 2) {
      const start = regions[index] ?? size;
      const end = start + (regions[index + 1] ?? 0);
      if (start > position) yield start - position;
      for (position = start; position < end; ) {
        this.#checkInTime(false);
        this.#arriving = this.#input.need(1);
        const part = (await this.#arriving).subarray(0, end - position);
        this.#checkInTime(false);
        this.#input.drop(part.length);
        position += part.length;
        yield part;
      }
    }
  }

  /** Moves the input past the entry. */
  async pass(): Promise<void> {
    // The caller may still be waiting for a part, or have caught the input's error.
    await this.#arriving;
    await this.#input.skip(this.#end - this.#input.position);
  }

  #checkInTime(isTaken: boolean): void {
    if (isTaken || this.isPassed)
      throw new TypeError(`${quoted(this.named[0].name)} can be read once, and only before the next entry`);
  }
}

/**
 * The input may come from a codec, which can make any amount of it from little. So the caller's limit on the files also
 * holds, by itself, for all that is not their data.
 */
export async function* passingEntries(
  input: LookAhead,
  decode: NameDecoder,
  maxOutputBytes: number,
  onSequel?: (sequel: Sequel) => void,
): AsyncGenerator<PassingEntry, void> {
  const reading = readHeaders(() => input.position, onSequel);
  const maxOtherBytes = Math.max(maxOutputBytes, ALLOWED_OTHER_BYTES);
  let otherBytes = 0;
  try {
    for (let { value } = reading.next(); value !== undefined; ) {
      if (typeof value === "number") {
        const bytes = (await input.peek(value)).subarray(0, value);
        input.drop(bytes.length);
        otherBytes += bytes.length;
        if (otherBytes > maxOtherBytes)
          throw new HuffpackError(
            "OUTPUT_TOO_LARGE",
            `the tar archive's headers and zeros pass the limit of ${maxOtherBytes} bytes`,
          );
        value = reading.next(bytes).value;
      } else {
        const entry = new PassingEntry(input, value, decode);
        try {
          yield entry;
        } finally {
          entry.isPassed = true;
        }
        await entry.pass();
        value = reading.next().value;
      }
    }
  } finally {
    input.close();
  }
}
