import type { BackendOption } from "#core/backend.js";
import { EntryDecoder } from "#core/zip/format/entry-decoder.js";
import type { ZipEntryInfo } from "#core/zip.js";
import type { SerialDecoder } from "./serial-jobs.js";

/** What decoding and verifying need to know of an entry, in a form that can be sent. */
export type SentEntry = Pick<ZipEntryInfo, "name" | "method" | "isEncrypted" | "size" | "compressedSize" | "crc">;

/** Decodes a zip entry piece by piece. It must be read dry before it is given more. */
export class EntryReader implements SerialDecoder {
  isComplete = false;
  readonly #entry: SentEntry;
  readonly #decoder: EntryDecoder;
  #chunk: Uint8Array | undefined;
  #isLast = false;
  #pieces: Iterator<Uint8Array, void> | undefined;
  /** What did not fit into the last read. */
  #rest: Uint8Array | undefined;

  constructor(entry: SentEntry, options: BackendOption) {
    this.#entry = entry;
    this.#decoder = new EntryDecoder(options, entry);
  }

  write(chunk: Uint8Array): void {
    this.#chunk = chunk;
  }

  end(): void {
    this.#isLast = true;
  }

  read(into: Uint8Array): Uint8Array | undefined {
    if (this.#chunk !== undefined) this.#pieces = this.#decoder.decode(this.#chunk, this.#isLast);
    this.#chunk = undefined;
    const piece = this.#rest ?? this.#pieces?.next().value;
    if (piece) {
      this.#rest = piece.length > into.length ? piece.slice(into.length) : undefined;
      into.set(piece.subarray(0, into.length));
      return into.subarray(0, piece.length);
    }
    this.isComplete = this.#isLast || this.#decoder.bare?.isComplete === true;
    if (this.isComplete) this.#decoder.verify(this.#entry);
    return undefined;
  }
}
