import { ChunkQueue } from "./chunk-queue.js";

const EMPTY = /* @__PURE__ */ new Uint8Array(0);

/** Fresh memory costs a third of what coding it does, so a finished queue leaves its buffer, if small, to the next. */
const MAX_SPARE_BYTES = 1 << 19;
let spareBuffer: Uint8Array = EMPTY;

/**
 * A buffer for `size` bytes now and `wanted` in the end. Many streams have only one chunk, so the first buffer just fits.
 * Growing fourfold then keeps a long stream from copying much.
 */
function bufferFor(size: number, wanted: number, isFirst: boolean): Uint8Array {
  if (spareBuffer.length < size) return new Uint8Array(isFirst ? size : Math.min(4 * size, wanted + (wanted >> 2)));
  const buffer = spareBuffer;
  spareBuffer = EMPTY;
  return buffer;
}

/**
 * Bytes that arrive in chunks of any size and leave in pieces of another. A piece that lies within one chunk is
 * used where it is; any other is gathered in a buffer, once, so that all chunkings take linear time.
 */
export class ByteQueue {
  readonly #chunks = new ChunkQueue();
  /** Gathered bytes come before those of the chunks. */
  #buffer: Uint8Array = EMPTY;
  #gatheredStart = 0;
  #gatheredEnd = 0;

  get size(): number {
    return this.#gatheredEnd - this.#gatheredStart + this.#chunks.size;
  }

  /** Adds a chunk without copying it. */
  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
  }

  /**
   * The first `wanted` bytes, or all if there are fewer. In that case the queue lets go of the caller's chunks.
   * The view holds until the next call.
   */
  peek(wanted: number): Uint8Array {
    if (this.#gatheredEnd === this.#gatheredStart && this.#chunks.size >= wanted && wanted > 0) {
      const front = this.#chunks.front(wanted);
      if (front.length === wanted) return front;
    }
    const size = Math.min(wanted, this.size);
    this.#gather(size, wanted);
    return this.#buffer.subarray(this.#gatheredStart, this.#gatheredStart + size);
  }

  /** Drops bytes that the last `peek` showed. */
  drop(size: number): void {
    if (this.#gatheredEnd > this.#gatheredStart) this.#gatheredStart += size;
    else if (size > 0) this.#chunks.skip(size);
  }

  /** Gives up the buffer of an empty queue, and with it every view from `peek`. */
  release(): void {
    if (this.#buffer.length > spareBuffer.length && this.#buffer.length <= MAX_SPARE_BYTES) spareBuffer = this.#buffer;
    this.#buffer = EMPTY;
    this.#gatheredStart = 0;
    this.#gatheredEnd = 0;
  }

  #gather(size: number, wanted: number): void {
    if (this.#gatheredStart === this.#gatheredEnd) this.#gatheredStart = this.#gatheredEnd = 0;
    if (this.#gatheredStart + size > this.#buffer.length) {
      const gathered = this.#buffer.subarray(this.#gatheredStart, this.#gatheredEnd);
      if (size > this.#buffer.length) this.#buffer = bufferFor(size, wanted, this.#buffer === EMPTY);
      this.#buffer.set(gathered);
      this.#gatheredStart = 0;
      this.#gatheredEnd = gathered.length;
    }
    this.#gatheredEnd = this.#chunks.moveTo(this.#buffer, this.#gatheredEnd, this.#gatheredStart + size);
  }
}
