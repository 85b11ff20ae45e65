import { type BinaryInput, binaryToBytes, typeName } from "../arguments/input.js";
import { truncated } from "../errors.js";
import { type ChunkStream, chunksOf, isChunkStream, joinBytes } from "./pieces.js";

/** A stream that is read from its start, with a look ahead. */
export class LookAhead {
  position = 0;
  #buffered: Uint8Array = new Uint8Array(0);
  readonly #chunks: AsyncGenerator<BinaryInput, void>;

  constructor(stream: ChunkStream<BinaryInput>) {
    if (!isChunkStream(stream)) throw new TypeError(`expected a stream or an async iterable, got ${typeName(stream)}`);
    this.#chunks = chunksOf(stream);
  }

  /** Shows what has arrived, which is at least `size` bytes unless the input ends first. */
  async peek(size: number): Promise<Uint8Array> {
    if (this.#buffered.length >= size) return this.#buffered;
    const parts = [this.#buffered];
    for (let have = this.#buffered.length; have < size; ) {
      // The source may use a chunk's memory again for the next.
      parts.push(new Uint8Array(parts.pop() as Uint8Array));
      const next = await this.#chunks.next();
      if (next.done) break;
      parts.push(binaryToBytes(next.value));
      have += parts[parts.length - 1].length;
    }
    this.#buffered = parts.length === 2 && parts[0].length === 0 ? parts[1] : joinBytes(parts);
    return this.#buffered;
  }

  async need(size: number): Promise<Uint8Array> {
    const bytes = await this.peek(size);
    if (bytes.length < size) throw truncated();
    return bytes;
  }

  /** Drops bytes that have been shown. */
  drop(size: number): void {
    this.#buffered = this.#buffered.subarray(size);
    this.position += size;
  }

  async skip(size: number): Promise<void> {
    for (const end = this.position + size; this.position < end; ) {
      this.drop(Math.min((await this.need(1)).length, end - this.position));
    }
  }

  /** Closes the stream, without waiting for it. */
  close(): void {
    this.#chunks.return().catch(() => {});
  }
}
