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
import type { Input } from "../files/input.js";
import { PositionedReader } from "../files/positioned-reader.js";

export type Part = FrameHeaderPart | BlockPart | EndMarkerPart;

const WINDOW_BYTES = 1 << 16;
const MAX_VARINT_BYTES = 8;

// The first byte of each kind of part, from docs/format.md. Testing it spares a search most of its exceptions.
const FRAME_START = 0x89;
const END_TAG = 0xff;
const LAST_BLOCK_TAG = 3;

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  // A search meets an error every few dozen bytes, and recording the stack is most of what each one costs.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return read();
  } catch (error) {
    if (error instanceof HuffpackError) return undefined;
    throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Erased flash memory reads as one end tag after another, and none of them is followed by a size. */
function startsVarint(bytes: Uint8Array, start: number): boolean {
  for (let at = start; at < start + MAX_VARINT_BYTES; at++) if (bytes[at] < 0x80) return true;
  return false;
}

function parse(bytes: Uint8Array, at: number, hasChecksum: boolean): Part | undefined {
  const first = bytes[at];
  if (first === FRAME_START) return unlessDamaged(() => readFrameHeader(bytes, at));
  if (first !== END_TAG && !(first >= 1 && first <= LAST_BLOCK_TAG)) return undefined;
  if (first === END_TAG && !startsVarint(bytes, at + 1)) return undefined;
  return unlessDamaged(() => readBlockHeader(bytes, at, hasChecksum));
}

/** A named `.hfp` file in which nothing is taken on trust. */
export class DamagedFile {
  readonly #reader: PositionedReader;
  readonly #backend: Backend;
  #contentEnd: number;
  #window: Uint8Array = new Uint8Array(0);
  #windowStart = 0;

  private constructor(input: Input, backend: Backend) {
    this.#contentEnd = input.stats.size;
    this.#reader = new PositionedReader(input);
    this.#backend = backend;
  }

  static async open(input: Input, backend: Backend): Promise<DamagedFile> {
    const file = new DamagedFile(input, backend);
    for (let kept = 0; kept === 0 && file.#contentEnd > 0; ) {
      const start = Math.max(0, file.#contentEnd - WINDOW_BYTES);
      kept = (await file.#reader.bytesAt(start, file.#contentEnd - start)).findLastIndex((byte) => byte !== 0) + 1;
      file.#contentEnd = start + kept;
    }
    return file;
  }

  /** From here on the file has only zeros. */
  get contentEnd(): number {
    return this.#contentEnd;
  }

  /** The part whose header stands at `position`, if one seems to. */
  async partAt(position: number, hasChecksum = true): Promise<Part | undefined> {
    await this.#moveWindowTo(position);
    return parse(this.#window, position - this.#windowStart, hasChecksum);
  }

  /** Whether a block header would stand at `position` if its first byte were another. */
  async hasBlockButForTag(position: number): Promise<boolean> {
    const header = await this.#reader.bytesAt(position, MAX_HEADER_BYTES);
    for (header[0] = 1; header[0] <= LAST_BLOCK_TAG; header[0]++) {
      if (parse(header, 0, true) !== undefined) return true;
    }
    return false;
  }

  /** The first position from `start` on at which a header seems to stand, or the end of the content. */
  async nextCandidate(start: number): Promise<number> {
    for (let position = start; position < this.#contentEnd; ) {
      await this.#moveWindowTo(position);
      const end = Math.min(this.#contentEnd, this.#windowStart + WINDOW_BYTES - MAX_HEADER_BYTES + 1);
      for (; position < end; position++) {
        if (parse(this.#window, position - this.#windowStart, true) !== undefined) return position;
      }
    }
    return this.#contentEnd;
  }

  /** A block's decoded bytes, unless it is damaged in a way that shows. */
  async decode(block: BlockPart, position: number): Promise<Uint8Array | undefined> {
    const bytes = await this.#reader.bytesAt(position, block.length);
    return unlessDamaged(() => decodeBlock(bytes, { backend: this.#backend, checksum: block.hasChecksum }));
  }

  async #moveWindowTo(position: number): Promise<void> {
    const at = position - this.#windowStart;
    if (this.#window.length > 0 && at >= 0 && at + MAX_HEADER_BYTES <= WINDOW_BYTES) return;
    this.#window = await this.#reader.bytesAt(position, WINDOW_BYTES);
    this.#windowStart = position;
  }
}
