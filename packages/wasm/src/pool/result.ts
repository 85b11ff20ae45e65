// Gathers a call's result, in steps that are too short to hold up the calling thread.
import { outputFor } from "#core/arguments/output.js";
import type { Sink } from "./job-queue.js";
import { STEP_BYTES } from "./source.js";
import { nextTurn } from "./turns.js";

/** Fills `into`, or else gives a new array that owns exactly its buffer. */
export class Result<Storage extends ArrayBufferLike> implements Sink {
  readonly #into: Uint8Array<Storage> | undefined;
  /** The first bytes go straight here. Any that do not fit wait in `#overflow` until the size is known. */
  #start: Uint8Array;
  #startBytes = 0;
  readonly #overflow: Uint8Array[] = [];
  #size = 0;

  constructor(into: Uint8Array<Storage> | undefined) {
    this.#into = into;
    this.#start = into ?? new Uint8Array(0);
  }

  /** Makes room before the first write, which saves a copy if the size proves right. Throws if `into` is smaller. */
  expect(size: number): void {
    this.#start = outputFor(size, this.#into);
  }

  write(bytes: Uint8Array): void {
    this.#size += bytes.length;
    if (this.#size <= this.#start.length) {
      this.#start.set(bytes, this.#startBytes);
      this.#startBytes = this.#size;
    } else if (this.#into === undefined) {
      this.#overflow.push(bytes.slice());
    } else {
      throw new RangeError(`into holds ${this.#into.length} bytes, which is too few`);
    }
  }

  async take(): Promise<Uint8Array<Storage>> {
    if (this.#into !== undefined) return this.#into.subarray(0, this.#size);
    if (this.#size === this.#start.length) return this.#start as Uint8Array<Storage>;
    const joined = outputFor<Storage>(this.#size, undefined);
    let size = 0;
    let sizeAtLastTurn = 0;
    for (const piece of [this.#start.subarray(0, this.#startBytes), ...this.#overflow]) {
      for (let at = 0; at < piece.length; at += STEP_BYTES) {
        if (size - sizeAtLastTurn >= STEP_BYTES) {
          await nextTurn();
          sizeAtLastTurn = size;
        }
        const step = piece.subarray(at, at + STEP_BYTES);
        joined.set(step, size);
        size += step.length;
      }
    }
    return joined;
  }
}
