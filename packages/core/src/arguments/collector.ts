import { copyOut, outputFor } from "./output.js";

/** A result of unknown size is gathered here while it fits, so that only the exact result is allocated. */
const KEPT_BUFFER_BYTES = 1 << 22;
let keptBuffer: Uint8Array | undefined;

/** A size that data states is only believed up to this many times the input, which is memory that the caller has paid for. */
export const MAX_BELIEVED_EXPANSION = 8;
/** A buffer is at most this many times what has really arrived, unless its size is believed from the start. */
export const GROWTH = 4;
const MAX_STEP_BYTES = 2 ** 30;
/** The longest array in Node 20. A guess at the final size does not pass it while the result may still fit. */
const PORTABLE_ARRAY_BYTES = 2 ** 32;

/** Joins pieces into one call's result, in `into` or in a new array that owns exactly its buffer. */
export class Collector<Storage extends ArrayBufferLike> {
  readonly #into: Uint8Array<Storage> | undefined;
  readonly #expectedBytes: number;
  readonly #advice: string;
  #buffer: Uint8Array;
  #size = 0;

  /** For a result that cannot pass `bound`. `advice` ends the message for an `into` that is too small. */
  static within<Storage extends ArrayBufferLike>(
    bound: number,
    into: Uint8Array<Storage> | undefined,
    advice: string,
  ): Collector<Storage> {
    return new Collector(into, bound > KEPT_BUFFER_BYTES ? bound : 0, bound, advice);
  }

  /**
   * Allocating `expectedBytes` at once saves a copy if it proves right. That is done if it is within `believedBytes`, or
   * once a fair share of it has really arrived.
   */
  constructor(into: Uint8Array<Storage> | undefined, expectedBytes: number, believedBytes: number, advice = "") {
    this.#advice = advice;
    this.#into = into;
    this.#expectedBytes = expectedBytes;
    if (into !== undefined || (expectedBytes > 0 && expectedBytes <= believedBytes)) {
      this.#buffer = into ?? outputFor(expectedBytes, undefined);
    } else {
      keptBuffer ??= new Uint8Array(KEPT_BUFFER_BYTES);
      this.#buffer = keptBuffer;
    }
  }

  add(piece: Uint8Array): void {
    const size = this.#size + piece.length;
    if (size > this.#buffer.length) this.#grow(size);
    this.#buffer.set(piece, this.#size);
    this.#size = size;
  }

  result(): Uint8Array<Storage> {
    if (this.#into !== undefined) return this.#into.subarray(0, this.#size);
    const isExact = this.#size === this.#buffer.length && this.#buffer !== keptBuffer;
    return isExact ? (this.#buffer as Uint8Array<Storage>) : copyOut<Storage>(this.#buffer, 0, this.#size, undefined);
  }

  #grow(size: number): void {
    if (this.#into !== undefined)
      throw new RangeError(`into holds ${this.#into.length} bytes, which is too few${this.#advice}`);
    const isNear = size <= this.#expectedBytes && this.#expectedBytes <= GROWTH * size;
    // Pages that are never written take no memory, but the step is capped because a runtime limits an array's size.
    const guess = isNear ? this.#expectedBytes : Math.min(GROWTH * size, size + MAX_STEP_BYTES);
    const grown = outputFor(size > PORTABLE_ARRAY_BYTES ? guess : Math.min(guess, PORTABLE_ARRAY_BYTES), undefined);
    grown.set(this.#buffer.subarray(0, this.#size));
    this.#buffer = grown;
  }
}
