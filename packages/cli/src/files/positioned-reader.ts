import type { FileHandleLike } from "#core/index.js";
import { CHUNK_BYTES, type Input } from "./input.js";

/**
 * Reads an input at positions. A named file is read where asked. Anything else is read through, and only the last
 * read is kept, so no position may lie before the one asked for last.
 */
export class PositionedReader implements FileHandleLike {
  readonly #input: Input;
  /** The bytes just before the input's position. */
  #kept: Uint8Array = new Uint8Array(0);
  #skipped: Uint8Array | undefined;

  constructor(input: Input) {
    this.#input = input;
  }

  async read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }> {
    const input = this.#input;
    const target = buffer.subarray(offset, offset + length);
    if (input.isNamedFile) return { bytesRead: await input.readAt(target, position) };

    while (input.position < position) {
      this.#skipped ??= new Uint8Array(CHUNK_BYTES);
      if ((await input.read(this.#skipped.subarray(0, position - input.position))).length === 0)
        return { bytesRead: 0 };
    }
    const again = this.#kept.subarray(this.#kept.length - (input.position - position));
    target.set(again.subarray(0, length));
    if (again.length >= length) return { bytesRead: length };
    const bytesRead = again.length + (await input.fill(target.subarray(again.length))).length;
    // A read that only finds the end must leave the bytes before it.
    if (bytesRead > again.length) this.#kept = new Uint8Array(target.subarray(0, bytesRead));
    return { bytesRead };
  }
}
