import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import { checkOutputLimit, outputLimit } from "../../arguments/options.js";
import { truncated } from "../../errors.js";
import { ByteQueue } from "../../streams/byte-queue.js";
import { checkNotEnded } from "../../streams/coder.js";
import { type BlockPart, MAX_HEADER_BYTES } from "../format/frame.js";
import { FrameParser } from "../format/frame-parser.js";
import type { DecoderOptions } from "./options.js";

const PADDING_STEP_BYTES = 1 << 16;

export interface WholeBlock {
  readonly part: BlockPart;
  /** The encoded block, header included. The view holds until the next call on the splitter. */
  readonly bytes: Uint8Array;
}

/**
 * Cuts arriving `.hfp` data into whole blocks without decoding them, and checks the framing around them.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * splitter.write(chunk);
 * for (let block; (block = splitter.read()); ) worker.postMessage(block.bytes.slice());
 */
export class BlockSplitter {
  readonly #limit: number;
  readonly #input = new ByteQueue();
  readonly #parser = new FrameParser();
  /** The block whose header has been read and whose end has not arrived. */
  #openBlock: BlockPart | undefined;
  #lookAheadBytes = MAX_HEADER_BYTES;
  #decodedBytes = 0;
  #hasEnded = false;

  constructor(options: Pick<DecoderOptions, "maxOutputBytes" | "maxOutputLength"> = {}) {
    this.#limit = outputLimit(options, Infinity);
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`.
   *
   * @throws {TypeError} After `end`, or for a chunk that is not bytes.
   */
  write(chunk: BinaryInput): void {
    checkNotEnded(this.#hasEnded);
    this.#input.push(binaryToBytes(chunk));
  }

  /** Marks the end of the input. If that is too early, `read` throws once it gets there. */
  end(): void {
    this.#hasEnded = true;
  }

  /**
   * Gives the next block, or `undefined` when more input is needed or the data is complete.
   *
   * @throws {HuffpackError} For data that is not `.hfp`, is damaged or cut short, or passes the output limit.
   */
  read(): WholeBlock | undefined {
    this.#openBlock ??= this.#nextBlockHeader();
    const part = this.#openBlock;
    if (part === undefined) return undefined;
    checkOutputLimit(this.#decodedBytes + part.size, this.#limit);
    const bytes = this.#input.peek(part.length);
    if (bytes.length < part.length) {
      if (this.#hasEnded) throw truncated();
      return undefined;
    }
    this.#input.drop(part.length);
    this.#decodedBytes += part.size;
    this.#openBlock = undefined;
    return { part, bytes };
  }

  #nextBlockHeader(): BlockPart | undefined {
    for (;;) {
      const part = this.#parser.next(this.#input.peek(this.#lookAheadBytes), 0);
      if (part === undefined && this.#hasEnded) {
        this.#parser.finish(this.#input.size);
        this.#input.release();
      }
      if (part === undefined || part.kind === "block") return part;
      if (part.kind === "padding") this.#lookAheadBytes = PADDING_STEP_BYTES;
      this.#input.drop(part.length);
    }
  }
}
