import { type BigIntStats, closeSync, fstatSync, lstatSync, openSync, readSync, type Stats, unlinkSync } from "node:fs";
import { isSameFile, nextTurn, readWhenReady, STDIN, whenReady } from "./descriptors.js";
import { fileError, onFile } from "./file-error.js";

export const STANDARD_STREAM = "-";
export const CHUNK_BYTES = 1 << 20;
const SIGNATURE_BYTES = 8;

export function inputName(path: string): string {
  return path === STANDARD_STREAM ? "standard input" : path;
}

/** An open file, pipe or device that is being read. */
export class Input {
  readonly path: string;
  readonly name: string;
  readonly descriptor: number;
  readonly stats: Stats;
  /** The same, with inode numbers and times exact. */
  readonly identity: BigIntStats;
  /** How far it has been read. */
  position = 0;
  /** Its first bytes, as far as they have been read. */
  signature: number[] = [];
  #hasEnded = false;

  constructor(path: string) {
    this.path = path;
    this.name = inputName(path);
    this.descriptor = path === STANDARD_STREAM ? STDIN : onFile(path, () => openSync(path, "r"));
    this.stats = fstatSync(this.descriptor);
    this.identity = fstatSync(this.descriptor, { bigint: true });
    if (this.stats.isDirectory()) {
      this.close();
      throw fileError(this.name, "is a directory");
    }
  }

  /** Standard input is left out even when it is a file, as it need not stand at the file's start. */
  get isNamedFile(): boolean {
    return this.path !== STANDARD_STREAM && this.stats.isFile();
  }

  /** Reads on, and gives the filled part of `buffer`, which is empty at the end. */
  async read(buffer: Uint8Array): Promise<Uint8Array> {
    if (this.#hasEnded) return buffer.subarray(0, 0);
    const size = await this.#read(buffer, null);
    this.#hasEnded = size === 0;
    return buffer.subarray(0, size);
  }

  /** Reads on until `buffer` is full or the input ends. */
  async fill(buffer: Uint8Array): Promise<Uint8Array> {
    let size = 0;
    while (size < buffer.length && !this.#hasEnded) size += (await this.read(buffer.subarray(size))).length;
    return buffer.subarray(0, size);
  }

  /** Reads a named file from `position`, and gives the number of bytes. */
  readAt(buffer: Uint8Array, position: number): Promise<number> {
    this.position = position;
    return this.#read(buffer, position);
  }

  /** The rest of the input. Each chunk holds until the next is asked for. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    for (let chunk = await this.read(buffer); chunk.length > 0; chunk = await this.read(buffer)) yield chunk;
  }

  /** The same for a caller that cannot wait asynchronously, and has nothing to clean up on a signal. */
  *blockingChunks(): Generator<Uint8Array> {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    const read = (): number => onFile(this.name, () => whenReady(() => readSync(this.descriptor, buffer)));
    for (let size = read(); size > 0; size = read()) yield buffer.subarray(0, size);
  }

  /** The rest of the input in one piece. `tooLarge` is the error for one of over `maxBytes`. */
  async readAll(maxBytes: number, tooLarge: string): Promise<Uint8Array> {
    const copies: Uint8Array[] = [];
    for await (const chunk of this.chunks()) {
      if (Math.max(this.position, this.stats.size) > maxBytes) throw fileError(this.name, tooLarge);
      copies.push(Buffer.from(chunk));
    }
    return Buffer.concat(copies);
  }

  /** Deletes the file, unless it is no longer what was read. */
  remove(): void {
    onFile(this.name, () => {
      const now = lstatSync(this.path, { bigint: true });
      const before = this.identity;
      if (!isSameFile(now, before) || now.size !== before.size || now.mtimeNs !== before.mtimeNs) {
        throw fileError(this.name, "changed while it was read, so it was not removed");
      }
      unlinkSync(this.path);
    });
  }

  close(): void {
    if (this.descriptor !== STDIN) closeSync(this.descriptor);
  }

  async #read(buffer: Uint8Array, position: number | null): Promise<number> {
    let size: number;
    try {
      if (this.stats.isFile()) {
        await nextTurn();
        size = readSync(this.descriptor, buffer, 0, buffer.length, position);
      } else {
        size = await readWhenReady(this.descriptor, buffer);
      }
    } catch (error) {
      throw fileError(this.name, error);
    }
    if (this.position === this.signature.length) {
      this.signature.push(...buffer.subarray(0, Math.min(size, SIGNATURE_BYTES - this.position)));
    }
    this.position += size;
    return size;
  }
}
