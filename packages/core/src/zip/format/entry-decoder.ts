import { quoted } from "../../archive/entries.js";
import { Collector, MAX_BELIEVED_EXPANSION } from "../../arguments/collector.js";
import type { BareDecoder } from "../../codec.js";
import { HuffpackError, unsupported } from "../../errors.js";
import type { Coding, DataDecoder } from "./coders.js";
import { decoderOf, type MethodsOption, OTHER_METHODS, readCrc32, STORED } from "./methods.js";
import { damagedEntry, type Header } from "./records.js";

export function checkReadable({ name, method, isEncrypted }: Coding, options: MethodsOption): void {
  if (isEncrypted && !options.password)
    throw new HuffpackError("UNSUPPORTED", `${quoted(name)} is encrypted; give its password`, {
      reason: "NO_PASSWORD",
    });
  // The cipher may hide the true method.
  if (!isEncrypted && method !== STORED && !decoderOf(method, options)) {
    throw unsupported(`${quoted(name)} is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}`);
  }
}

export function dataDecoder(options: MethodsOption, coding: Coding, header: Header): DataDecoder {
  const decoderOfPlain = (plain: Coding): DataDecoder => new EntryDecoder(options, plain);
  return (coding.isEncrypted && options.password?.decoder(coding, header, decoderOfPlain)) || decoderOfPlain(coding);
}

/** For an entry that is not encrypted. */
export class EntryDecoder implements DataDecoder {
  size = 0;
  crc = 0;
  declare readonly bare: BareDecoder | undefined;
  readonly #options: MethodsOption;
  readonly #coding: Coding;

  constructor(options: MethodsOption, coding: Coding) {
    checkReadable(coding, options);
    this.#options = options;
    this.#coding = coding;
    // An empty entry may be said to be deflated, and yet have no data at all.
    if (coding.compressedSize > 0)
      this.bare = decoderOf(coding.method, options)?.(options, coding.compressedSize === Infinity);
  }

  *decode(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array, void> {
    const { bare } = this;
    if (bare === undefined) {
      // Some writers deflate an empty file to two bytes, find that no gain, and call it stored without dropping them.
      if (this.#coding.size === 0 && this.#coding.compressedSize === 2) return;
      yield this.#counted(chunk);
      return;
    }
    bare.write(chunk, isLast);
    for (let piece = this.#nextPiece(bare); piece !== undefined; piece = this.#nextPiece(bare)) {
      yield this.#counted(piece, bare.crc);
    }
  }

  verify({ size, crc }: { size: number; crc: number }): void {
    const { name } = this.#coding;
    if (this.size !== size) throw damagedEntry(name, `has ${this.size} bytes, but states ${size}`);
    if (this.crc >>> 0 !== crc)
      throw new HuffpackError("CHECKSUM_MISMATCH", `damaged data: ${quoted(name)} fails its CRC-32`);
  }

  #nextPiece(bare: BareDecoder): Uint8Array | undefined {
    try {
      return bare.nextPiece(Infinity);
    } catch (error) {
      const { code, message, reason } = error as HuffpackError;
      throw code === undefined
        ? error
        : new HuffpackError(code, `${message}, in ${quoted(this.#coding.name)}`, { reason });
    }
  }

  #counted(piece: Uint8Array, crc = readCrc32(piece, this.crc, this.#options)): Uint8Array {
    const { name, size } = this.#coding;
    this.size += piece.length;
    this.crc = crc;
    if (this.size > size) throw damagedEntry(name, `has more than the ${size} bytes that it states`);
    return piece;
  }
}

/** Decodes and verifies an entry whose data is all there. Its stated size is only a hint for the memory to take. */
export function decodeEntry(
  options: MethodsOption,
  entry: Coding & { crc: number },
  data: Uint8Array,
  header: Header,
): Uint8Array<ArrayBuffer> {
  const decoder = dataDecoder(options, entry, header);
  const collector = new Collector<ArrayBuffer>(undefined, entry.size, MAX_BELIEVED_EXPANSION * data.length);
  for (const piece of decoder.decode(data, true)) collector.add(piece);
  decoder.verify(entry);
  return collector.result();
}
