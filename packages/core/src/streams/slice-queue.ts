import { binaryToBytes, type Input } from "../arguments/input.js";
import { ChunkedText } from "../arguments/text.js";
import { ByteQueue } from "./byte-queue.js";
import { checkNotEnded } from "./coder.js";

interface Flush {
  /** How many bytes had been written. */
  position: number;
  action: (() => void) | undefined;
  next?: Flush;
}

/** The input of an incremental encoder: chunks of bytes or text go in, and slices of one size come out. */
export class SliceQueue {
  readonly #sliceBytes: number;
  readonly #bytes = new ByteQueue();
  // The flushes that are due. A list, because taking from the front of a long array takes time in proportion to it.
  #firstFlush: Flush | undefined;
  #lastFlush: Flush | undefined;
  #droppedBytes = 0;
  #hasEnded = false;
  #isComplete = false;
  readonly #text = new ChunkedText();

  constructor(sliceBytes: number) {
    this.#sliceBytes = sliceBytes;
  }

  /** How many of the queued bytes are to come out even if they do not fill a slice, or -1 if no flush is due. */
  get flushedBytes(): number {
    return this.#firstFlush === undefined ? -1 : this.#firstFlush.position - this.#droppedBytes;
  }

  write(chunk: Input): void {
    checkNotEnded(this.#hasEnded);
    if (typeof chunk !== "string") this.#text.end();
    this.#bytes.push(typeof chunk === "string" ? this.#text.add(chunk) : binaryToBytes(chunk));
  }

  /** `action` runs once all that was written has been dropped. A flush without one gives way to the next. */
  flush(action?: () => void): void {
    if (this.#hasEnded) return;
    const flush = { position: this.#droppedBytes + this.#bytes.size, action };
    const last = this.#firstFlush && this.#lastFlush;
    if (last === undefined) this.#firstFlush = this.#lastFlush = flush;
    else if (last.action === undefined) Object.assign(last, flush);
    else this.#lastFlush = last.next = flush;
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
    this.#droppedBytes += slice.length;
    for (; this.#firstFlush !== undefined && this.flushedBytes <= 0; this.#firstFlush = this.#firstFlush.next) {
      this.#firstFlush.action?.();
    }
    this.#isComplete = isLast;
    if (isLast) this.#bytes.release();
  }
}
