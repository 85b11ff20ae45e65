import type { Input } from "../../arguments/input.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { SliceQueue } from "../../streams/slice-queue.js";
import { encodeFrameSlice } from "../encoder/encode-slice.js";
import { sliceBytesAt } from "../encoder/levels.js";
import type { EncodeSettings } from "../encoder/settings.js";
import { type EncoderOptions, encodeSettings } from "./options.js";

/**
 * Compresses piece by piece, to the same bytes as `compress` unless it is flushed. The work is done in `read`, one
 * slice at a time, so the reader sets the pace.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const encoder = new Encoder({ level: 6 });
 * encoder.write(chunk);
 * encoder.end();
 * for (let piece; (piece = encoder.read()); ) send(piece);
 */
export class Encoder {
  readonly #settings: EncodeSettings;
  readonly #input: SliceQueue;
  #codedBytes = 0;

  constructor(options: EncoderOptions = {}) {
    this.#settings = encodeSettings(options);
    this.#input = new SliceQueue(sliceBytesAt(this.#settings.level));
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`.
   *
   * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
   * @throws {TypeError} After `end`, or for a chunk that is neither bytes nor a string.
   */
  write(chunk: Input): void {
    this.#input.write(chunk);
  }

  /** Makes `read` give all that was written so far, at the cost of a block header and a code table. */
  flush(): void {
    this.#input.flush();
  }

  /**
   * Marks the end of the input. `read` then gives the rest of the frame.
   *
   * @throws {HuffpackError} `INVALID_TEXT` if the text ends inside a surrogate pair.
   */
  end(): void {
    this.#input.end();
  }

  /**
   * Gives the next piece of output, or `undefined` when more input is needed or the frame is complete.
   * With `into`, of at least `MAX_PIECE_BYTES`, the piece is the filled part of that array.
   *
   * @throws {RangeError} If `into` is too small. The piece can then be read again.
   */
  read<Storage extends ArrayBufferLike = ArrayBuffer>(
    into?: ArrayBufferView<Storage>,
  ): Uint8Array<NoInfer<Storage>> | undefined {
    const target = intoBytes(into);
    const slice = this.#input.peek();
    if (slice === undefined) return undefined;
    const isLast = this.#input.endsWith(slice);
    const { start, end } = encodeFrameSlice(this.#settings, slice, this.#codedBytes, isLast);
    // Nothing has changed yet, so a refused `into` loses no data.
    const piece = copyOut(this.#settings.backend.workspace.bytes, start, end, target);
    this.#input.drop(slice, isLast);
    this.#codedBytes += slice.length;
    return piece;
  }
}
