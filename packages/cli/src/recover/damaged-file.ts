import { type Backend, HuffpackError } from "@huffpack/wasm";
import {
  type BlockPart,
  decodeBlock,
  type EndMarkerPart,
  type FrameHeaderPart,
  MAX_HEADER_BYTES,
  readBlockHeader,
  readFrameHeader,
} from "@huffpack/wasm/blocks";
import { CHUNK_BYTES, type Input } from "../files/input.js";
import { PositionedReader } from "../files/positioned-reader.js";

export interface Found<Part = FrameHeaderPart | BlockPart | EndMarkerPart> {
  readonly part: Part;
  readonly position: number;
}

// The first byte of each kind of part, from docs/format.md. Testing it spares a search most of its exceptions.
const FRAME_START = 0x89;
const END_TAG = 0xff;
const LAST_BLOCK_TAG = 3;

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof HuffpackError) return undefined;
    throw error;
  }
}

function parse(bytes: Uint8Array, at: number, hasChecksum: boolean): Found["part"] | undefined {
  const first = bytes[at];
  if (first === FRAME_START) return unlessDamaged(() => readFrameHeader(bytes, at));
  if (first !== END_TAG && !(first >= 1 && first <= LAST_BLOCK_TAG)) return undefined;
  return unlessDamaged(() => readBlockHeader(bytes, at, hasChecksum));
}

/** A named `.hfp` file in which nothing is taken on trust. */
export class DamagedFile {
  readonly size: number;
  readonly #reader: PositionedReader;
  readonly #backend: Backend;
  #window: Uint8Array = new Uint8Array(0);
  #windowStart = 0;

  constructor(input: Input, backend: Backend) {
    this.size = input.stats.size;
    this.#reader = new PositionedReader(input);
    this.#backend = backend;
  }

  /** The part whose header stands at `position`, if one seems to. */
  async partAt(position: number, hasChecksum: boolean): Promise<Found | undefined> {
    const part = parse(await this.#headerAt(position), 0, hasChecksum);
    return part && { part, position };
  }

  /** The first position from `start` on at which a header seems to stand, or the file's size. */
  async nextCandidate(start: number): Promise<number> {
    for (let position = start; position < this.size; ) {
      await this.#headerAt(position);
      const window = this.#window;
      const isLast = window.length < CHUNK_BYTES;
      const end = isLast ? window.length : window.length - MAX_HEADER_BYTES + 1;
      for (let at = position - this.#windowStart; at < end; at++) {
        if (parse(window, at, true) !== undefined) return this.#windowStart + at;
      }
      if (isLast) break;
      position = this.#windowStart + end;
    }
    return this.size;
  }

  async isZeroFrom(start: number): Promise<boolean> {
    for (let position = start; position < this.size; position += MAX_HEADER_BYTES) {
      if ((await this.#headerAt(position)).some((byte) => byte !== 0)) return false;
    }
    return true;
  }

  /** A block's decoded bytes, if it is intact. */
  async decode({ part, position }: Found<BlockPart>): Promise<Uint8Array | undefined> {
    const bytes = await this.#reader.bytesAt(position, part.length);
    return unlessDamaged(() => decodeBlock(bytes, { backend: this.#backend, checksum: part.hasChecksum }));
  }

  async #headerAt(position: number): Promise<Uint8Array> {
    const windowEnd = this.#windowStart + this.#window.length;
    if (position < this.#windowStart || Math.min(position + MAX_HEADER_BYTES, this.size) > windowEnd) {
      this.#window = await this.#reader.bytesAt(position, CHUNK_BYTES);
      this.#windowStart = position;
    }
    return this.#window.subarray(position - this.#windowStart, position - this.#windowStart + MAX_HEADER_BYTES);
  }
}
