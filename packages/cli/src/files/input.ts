import { type BigIntStats, closeSync, fstatSync, lstatSync, openSync, readSync, type Stats, unlinkSync } from "node:fs";
import { mayBeSame, type SeenFile } from "#core/disk/same-file.js";
import { SIGNATURE_BYTES } from "#core/formats/recognise.js";
import { nextTurn, readWhenReady, STDIN, whenReady } from "../terminal/descriptors.js";
import { fileError, inFolder, onFile } from "./file-error.js";
import { systemPath } from "./paths.js";

export const STANDARD_STREAM = "-";
export const CHUNK_BYTES = 1 << 20;

/** These tell all formats but tar apart. A pipe may bring no more until its first message has been answered. */
const PIPED_START_BYTES = 8;

export function inputName(path: string): string {
  return path === STANDARD_STREAM ? "standard input" : path;
}

function isUnchanged(now: BigIntStats, before: BigIntStats): boolean {
  return mayBeSame(now, before) && now.size === before.size && now.mtimeNs === before.mtimeNs;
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
  /** Reading stops here, as if the file ended. */
  end = Infinity;
  readonly #isBorrowed: boolean;
  /** What has been put back, and is read before any more of the file. */
  #putBack: Uint8Array = new Uint8Array(0);
  #hasEnded = false;

  /** With `borrowed`, this reads a regular file that is already open, from its start, and does not close it. */
  constructor(path: string, borrowed?: number) {
    this.path = path;
    this.name = inputName(path);
    this.#isBorrowed = borrowed !== undefined;
    this.descriptor =
      borrowed ?? (path === STANDARD_STREAM ? STDIN : onFile(path, () => openSync(systemPath(path), "r")));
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

  /** It as it is now, to tell whether another name leads to it. */
  get seen(): SeenFile {
    const stats = fstatSync(this.descriptor, { bigint: true });
    return { stats, path: this.path === STANDARD_STREAM ? undefined : this.path };
  }

  /** Gives the next bytes, which tell formats apart, and leaves them to be read. */
  async peek(isArchive = false): Promise<Uint8Array> {
    const start = await this.fill(
      new Uint8Array(isArchive || this.stats.isFile() ? SIGNATURE_BYTES : PIPED_START_BYTES),
    );
    this.putBack(start);
    return start;
  }

  /** Has the bytes that were read last be read again. */
  putBack(bytes: Uint8Array): void {
    this.#putBack = Buffer.concat([bytes, this.#putBack]);
    this.position -= bytes.length;
  }

  /** Reads on, and gives the filled part of `buffer`, which is empty at the end. */
  async read(buffer: Uint8Array): Promise<Uint8Array> {
    if (this.#putBack.length > 0) {
      const early = this.#putBack.subarray(0, buffer.length);
      buffer.set(early);
      this.#putBack = this.#putBack.subarray(early.length);
      this.position += early.length;
      return buffer.subarray(0, early.length);
    }
    if (this.#hasEnded || this.position >= this.end) return buffer.subarray(0, 0);
    const size = await this.#read(
      buffer.subarray(0, this.end - this.position),
      this.#isBorrowed ? this.position : null,
    );
    this.#hasEnded = size === 0;
    return buffer.subarray(0, size);
  }

  /** Reads on until `buffer` is full or the input ends. */
  async fill(buffer: Uint8Array): Promise<Uint8Array> {
    let size = 0;
    for (let got = 1; got > 0 && size < buffer.length; size += got)
      got = (await this.read(buffer.subarray(size))).length;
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

  /** What has happened to a regular file since it was opened, if anything. */
  change(): "grew" | "changed" | undefined {
    if (!this.stats.isFile()) return undefined;
    const now = fstatSync(this.descriptor, { bigint: true });
    if (now.size > this.identity.size) return "grew";
    return isUnchanged(now, this.identity) ? undefined : "changed";
  }

  /** Deletes the files, unless any of them is no longer what was read. */
  static removeAll(inputs: readonly Input[]): void {
    for (const { path, identity } of inputs) {
      const now = onFile(path, () => lstatSync(systemPath(path), { bigint: true }));
      if (!isUnchanged(now, identity)) throw fileError(path, "changed while it was read, so it was not removed");
    }
    for (const { path } of inputs) inFolder(path, path, "removed", () => unlinkSync(systemPath(path)));
  }

  close(): void {
    if (this.descriptor !== STDIN && !this.#isBorrowed) closeSync(this.descriptor);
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
    this.position += size;
    return size;
  }
}
