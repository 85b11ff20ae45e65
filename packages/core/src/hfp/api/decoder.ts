import type { BinaryInput } from "../../arguments/input.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import type { DecodeKernels } from "../backend/backend.js";
import { decodeBlockInWorkspace } from "../format/block.js";
import { BlockSplitter, type WholeBlock } from "./block-splitter.js";
import { type DecoderOptions, decodingKernels } from "./options.js";

/**
 * Decompresses piece by piece. The work is done in `read`, one verified block at a time, so the reader sets the
 * pace however much the input expands.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const decoder = new Decoder();
 * decoder.write(chunk);
 * decoder.end();
 * for (let piece; (piece = decoder.read()); ) use(piece);
 */
export class Decoder {
  readonly #kernels: DecodeKernels;
  readonly #splitter: BlockSplitter;
  /** Kept until it has been handed out, so that no `read` after an error can skip it. */
  #block: WholeBlock | undefined;

  constructor(options: DecoderOptions = {}) {
    this.#kernels = decodingKernels(options);
    this.#splitter = new BlockSplitter(options);
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`.
   *
   * @throws {TypeError} After `end`, or for a chunk that is not bytes.
   */
  write(chunk: BinaryInput): void {
    this.#splitter.write(chunk);
  }

  /** Marks the end of the input. If that is too early, `read` throws once it gets there. */
  end(): void {
    this.#splitter.end();
  }

  /**
   * Gives the next decoded block, or `undefined` when more input is needed or the data is complete.
   * With `into`, of at least `MAX_PIECE_BYTES`, the piece is the filled part of that array.
   *
   * @throws {HuffpackError} For data that is not `.hfp`, is damaged or cut short, or passes the output limit.
   */
  read<Storage extends ArrayBufferLike = ArrayBuffer>(
    into?: ArrayBufferView<Storage>,
  ): Uint8Array<NoInfer<Storage>> | undefined {
    const target = intoBytes(into);
    this.#block ??= this.#splitter.read();
    if (this.#block === undefined) return undefined;
    const { bytes, part } = this.#block;
    const piece = copyOut(decodeBlockInWorkspace(this.#kernels, bytes, 0, part), 0, part.size, target);
    this.#block = undefined;
    return piece;
  }
}
