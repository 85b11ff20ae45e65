import { binaryToBytes, type Input } from "../arguments/input.js";
import { ChunkedText } from "../arguments/text.js";
import { ByteQueue } from "./byte-queue.js";
import { checkNotEnded } from "./coder.js";

/** The input of an incremental encoder: chunks of bytes or text go in, and slices of one size come out. */
export class SliceQueue {
  readonly #sliceBytes: number;
  readonly #bytes = new ByteQueue();
  /** How many of the queued bytes are to come out even if they do not fill a slice, or -1 if no flush is due. */
  flushedBytes = -1;
  #hasEnded = false;
  #isComplete = false;
  readonly #text = new ChunkedText();

  constructor(sliceBytes: number) {
    this.#sliceBytes = sliceBytes;
  }

  write(chunk: Input): void {
    checkNotEnded(this.#hasEnded);
    if (typeof chunk !== "string") this.#text.end();
    this.#bytes.push(typeof chunk === "string" ? this.#text.add(chunk) : binaryToBytes(chunk));
  }

  flush(): void {
    if (!this.#hasEnded) this.flushedBytes = this.#bytes.size;
  }

  end(): void {
    this.#text.end();
    this.#hasEnded = true;
  }

  /** The next slice, if it is full, flushed or the last. The view holds until the next call. */
  peek(): Uint8Array | undefined {
    if (this.#isComplete) return undefined;
    const wanted = this.flushedBytes > 0 ? Math.min(this.flushedBytes, this.#sliceBytes) : this.#sliceBytes;
    const slice = this.#bytes.peek(wanted);
    return slice.length < wanted && !this.#hasEnded ? undefined : slice;
  }

  /** Whether no input follows the slice that `peek` gave. */
  endsWith(slice: Uint8Array): boolean {
    return this.#hasEnded && slice.length === this.#bytes.size;
  }

  drop(slice: Uint8Array, isLast: boolean): void {
    this.#bytes.drop(slice.length);
    this.flushedBytes = this.flushedBytes > slice.length ? this.flushedBytes - slice.length : -1;
    this.#isComplete = isLast;
    if (isLast) this.#bytes.release();
  }
}
