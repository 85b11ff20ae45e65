/** The caller's chunks, in order. None is copied until it is moved out. */
export class ChunkQueue {
  /** How many bytes are left. */
  size = 0;
  /** The first `#next` are used up, and so are `#offset` bytes of the one after them. */
  #chunks: Uint8Array[] = [];
  #next = 0;
  #offset = 0;

  push(chunk: Uint8Array): void {
    if (chunk.length > 0) this.#chunks.push(chunk);
    this.size += chunk.length;
  }

  /** Views up to `maxBytes` of the first chunk. The queue must not be empty. */
  front(maxBytes: number): Uint8Array {
    const chunk = this.#chunks[this.#next];
    const start = this.#offset;
    if (!(start < chunk?.length)) throw new TypeError("a chunk's buffer has been detached or has shrunk");
    return start === 0 && chunk.length <= maxBytes ? chunk : chunk.subarray(start, start + maxBytes);
  }

  /** Drops bytes that `front` has shown. */
  skip(size: number): void {
    this.size -= size;
    this.#offset += size;
    if (this.#offset < this.#chunks[this.#next].length) return;
    this.#offset = 0;
    if (this.#chunks.length === 1) {
      // The usual case, in which no new list is needed.
      this.#chunks.pop();
      return;
    }
    // A writer that stays ahead of the reader never lets the list run empty, so used chunks are dropped on the way.
    if (2 * ++this.#next > this.#chunks.length) {
      this.#chunks = this.#chunks.slice(this.#next);
      this.#next = 0;
    }
  }

  /** Moves bytes to `target` from `start` on, until they run out or reach `end`. Returns where they end. */
  moveTo(target: Uint8Array, start: number, end: number): number {
    let at = start;
    while (at < end && this.size > 0) {
      const piece = this.front(end - at);
      target.set(piece, at);
      at += piece.length;
      this.skip(piece.length);
    }
    return at;
  }
}
