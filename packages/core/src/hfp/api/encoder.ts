import { type Input, toBytes } from "../../arguments/input.js";
import { copyOut } from "../../arguments/output.js";
import { splitOpenPair } from "../../arguments/text.js";
import { ByteQueue } from "../../streams/byte-queue.js";
import { checkNotEnded } from "../../streams/coder.js";
import { type EncodeSettings, encodeFrameSlice } from "../encoder/encode-slice.js";
import { sliceBytesAt } from "../encoder/levels.js";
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
  readonly #input = new ByteQueue();
  #codedBytes = 0;
  /** The input up to here is to be coded even if it does not fill a slice. */
  #flushedBytes = -1;
  #hasEnded = false;
  #isComplete = false;
  /** The first half of a surrogate pair that ended the last chunk. */
  #heldText = "";

  constructor(options: EncoderOptions = {}) {
    this.#settings = encodeSettings(options);
  }

  /**
   * Adds input. The chunk is not copied yet: leave it unchanged until `read` has returned `undefined`.
   *
   * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
   * @throws {TypeError} After `end`, or for a chunk that is neither bytes nor a string.
   */
  write(chunk: Input): void {
    checkNotEnded(this.#hasEnded);
    if (typeof chunk === "string") {
      const [whole, held] = splitOpenPair(this.#heldText + chunk);
      this.#input.push(toBytes(whole));
      this.#heldText = held;
    } else {
      this.#refuseHeldText();
      this.#input.push(toBytes(chunk));
    }
  }

  /** Makes `read` give all that was written so far, at the cost of a block header and a code table. */
  flush(): void {
    this.#flushedBytes = this.#codedBytes + this.#input.size;
  }

  /**
   * Marks the end of the input. `read` then gives the rest of the frame.
   *
   * @throws {HuffpackError} `INVALID_TEXT` if the text ends inside a surrogate pair.
   */
  end(): void {
    this.#refuseHeldText();
    this.#hasEnded = true;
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
    if (this.#isComplete) return undefined;
    const settings = this.#settings;
    const sliceBytes = sliceBytesAt(settings.level);
    const unflushedBytes = this.#flushedBytes - this.#codedBytes;
    const wanted = unflushedBytes > 0 ? Math.min(unflushedBytes, sliceBytes) : sliceBytes;
    const slice = this.#input.peek(wanted);
    if (slice.length < wanted && !this.#hasEnded) return undefined;

    const { bytes } = settings.backend.workspace;
    const isLast = this.#hasEnded && slice.length === this.#input.size;
    const { start, end } = encodeFrameSlice(settings, slice, this.#codedBytes, isLast);
    // Nothing has changed yet, so a refused `into` loses no data.
    const piece = copyOut(bytes, start, end, into);
    this.#input.drop(slice.length);
    this.#codedBytes += slice.length;
    this.#isComplete = isLast;
    if (isLast) this.#input.release();
    return piece;
  }

  #refuseHeldText(): void {
    if (this.#heldText !== "") toBytes(this.#heldText);
  }
}
