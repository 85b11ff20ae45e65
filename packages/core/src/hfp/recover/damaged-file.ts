import { type RangeSource, type ReadAt, readerOf } from "../../arguments/range-source.js";
import { HuffpackError } from "../../errors.js";
import type { DecodeKernels } from "../backend/backend.js";
import { decodeBlockInWorkspace } from "../format/block.js";
import { MAX_VARINT_BYTES } from "../format/fields.js";
import {
  type BlockPart,
  type EndMarkerPart,
  type FrameHeaderPart,
  LAST_BLOCK_TAG,
  MAGIC,
  MAX_HEADER_BYTES,
  readBlockHeader,
  readFrameHeader,
  TAG_END,
  TAG_PLAIN,
} from "../format/frame.js";

export type Part = FrameHeaderPart | BlockPart | EndMarkerPart;

/** Headers are read through a window of this size, so that a search does not ask the source for each byte. */
const WINDOW_BYTES = 1 << 16;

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
  // Testing the first byte here spares a search most of its exceptions.
  const first = bytes[at];
  if (first === MAGIC[0]) return unlessDamaged(() => readFrameHeader(bytes, at));
  if (first !== TAG_END && !(first >= TAG_PLAIN && first <= LAST_BLOCK_TAG)) return undefined;
  if (first === TAG_END && !startsVarint(bytes, at + 1)) return undefined;
  return unlessDamaged(() => readBlockHeader(bytes, at, hasChecksum));
}

/** `.hfp` data in which nothing is taken on trust. */
export class DamagedFile {
  readonly #readAt: ReadAt;
  readonly #kernels: DecodeKernels;
  #contentEnd: number;
  #window: Uint8Array = new Uint8Array(0);
  #windowStart = 0;

  private constructor(source: RangeSource, size: number, kernels: DecodeKernels) {
    this.#contentEnd = size;
    this.#readAt = readerOf(source);
    this.#kernels = kernels;
  }

  static async open(source: RangeSource, size: number, kernels: DecodeKernels): Promise<DamagedFile> {
    const file = new DamagedFile(source, size, kernels);
    for (let kept = 0; kept === 0 && file.#contentEnd > 0; ) {
      const start = Math.max(0, file.#contentEnd - WINDOW_BYTES);
      kept = (await file.#readAt(start, file.#contentEnd - start)).findLastIndex((byte) => byte !== 0) + 1;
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
    const header = new Uint8Array(await this.#readAt(position, MAX_HEADER_BYTES));
    for (header[0] = TAG_PLAIN; header[0] <= LAST_BLOCK_TAG; header[0]++) {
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
    const bytes = await this.#readAt(position, block.length);
    if (bytes.length < block.length) return undefined;
    return unlessDamaged(() => decodeBlockInWorkspace(this.#kernels, bytes, 0, block).slice(0, block.size));
  }

  async #moveWindowTo(position: number): Promise<void> {
    const at = position - this.#windowStart;
    if (this.#window.length > 0 && at >= 0 && at + MAX_HEADER_BYTES <= WINDOW_BYTES) return;
    this.#window = await this.#readAt(position, WINDOW_BYTES);
    this.#windowStart = position;
  }
}
