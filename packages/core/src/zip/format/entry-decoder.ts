import { quoted } from "../../archive/entries.js";
import { Collector } from "../../arguments/collector.js";
import { HuffpackError } from "../../errors.js";
import { MAX_BELIEVED_EXPANSION } from "../../gzip/api/stored-size.js";
import { checksumOfBytes } from "../../gzip/backend/checksums.js";
import type { InflateKernels } from "../../gzip/backend/inflate-kernels.js";
import { InflateBuffers } from "../../gzip/format/inflate-buffers.js";
import { Inflation } from "../../gzip/format/inflation.js";
import { Deflate64Buffers } from "./deflate64.js";
import { DEFLATED, DEFLATED_64, damagedEntry, STORED, unsupported } from "./records.js";

/** What decoding needs to know of an entry. In a stream its size may come only after its data, and is `Infinity` here. */
export interface Coding {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly size: number;
  readonly compressedSize: number;
}

const METHOD_NAMES: Record<number, string> = { 12: "bzip2", 14: "LZMA", 93: "Zstandard", 95: "xz", 98: "PPMd" };

export function checkReadable({ name, method, isEncrypted }: Coding): void {
  if (isEncrypted) throw unsupported(`${quoted(name)} is encrypted`);
  if (method !== STORED && method !== DEFLATED && method !== DEFLATED_64) {
    throw unsupported(`${quoted(name)} is compressed with ${METHOD_NAMES[method] ?? `method ${method}`}`);
  }
}

/** Decodes one entry's data as it arrives, and keeps its size and CRC-32. It never gives more than the stated size. */
export class EntryDecoder {
  size = 0;
  crc = 0;
  /** Nothing, if the entry is stored. */
  declare readonly inflation: Inflation | undefined;
  readonly #kernels: InflateKernels;
  readonly #coding: Coding;

  constructor(kernels: InflateKernels, coding: Coding) {
    checkReadable(coding);
    this.#kernels = kernels;
    this.#coding = coding;
    // An empty entry may be said to be deflated, and yet have no data at all.
    if (coding.method !== STORED && coding.compressedSize > 0) {
      const Buffers = coding.method === DEFLATED_64 ? Deflate64Buffers : InflateBuffers;
      this.inflation = new Inflation(new Buffers(kernels), "crc32", Infinity);
    }
  }

  /** Gives what a chunk decodes to. Each piece holds only until any other call of the library. */
  *decode(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array, void> {
    const { inflation } = this;
    if (inflation === undefined) {
      // Some writers deflate an empty file to two bytes, find that no gain, and call it stored without dropping them.
      if (this.#coding.size === 0 && this.#coding.compressedSize === 2) return;
      yield this.#counted(chunk, checksumOfBytes(this.#kernels, "crc32", chunk, this.crc));
      return;
    }
    inflation.buffers.push(chunk);
    inflation.buffers.hasEnded = isLast;
    for (let piece = this.#inflate(inflation); piece !== undefined; piece = this.#inflate(inflation)) {
      yield this.#counted(piece, inflation.sum);
    }
  }

  verify({ size, crc }: { size: number; crc: number }): void {
    const { name } = this.#coding;
    if (this.size !== size) throw damagedEntry(name, `has ${this.size} bytes, but states ${size}`);
    if (this.crc >>> 0 !== crc)
      throw new HuffpackError("CHECKSUM_MISMATCH", `damaged data: ${quoted(name)} fails its CRC-32`);
  }

  #inflate(inflation: Inflation): Uint8Array | undefined {
    try {
      return inflation.nextPiece(Infinity);
    } catch (error) {
      const { code, message } = error as HuffpackError;
      throw code === undefined ? error : new HuffpackError(code, `${message}, in ${quoted(this.#coding.name)}`);
    }
  }

  #counted(piece: Uint8Array, crc: number): Uint8Array {
    const { name, size } = this.#coding;
    this.size += piece.length;
    this.crc = crc;
    if (this.size > size) throw damagedEntry(name, `has more than the ${size} bytes that it states`);
    return piece;
  }
}

/** Decodes and verifies an entry whose data is all there. Its stated size is only a hint for the memory to take. */
export function decodeEntry(
  kernels: InflateKernels,
  entry: Coding & { crc: number },
  data: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const decoder = new EntryDecoder(kernels, entry);
  const collector = new Collector<ArrayBuffer>(undefined, entry.size, MAX_BELIEVED_EXPANSION * data.length);
  for (const piece of decoder.decode(data, true)) collector.add(piece);
  decoder.verify(entry);
  return collector.result();
}
