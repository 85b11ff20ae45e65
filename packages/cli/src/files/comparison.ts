import { readSync } from "node:fs";
import { onFile } from "./file-error.js";
import { CHUNK_BYTES, type Input } from "./input.js";
import { Output } from "./output.js";

/** An output that keeps nothing, and throws at the first byte that is not the same as in a regular file. */
export class Comparison extends Output {
  readonly #descriptor: number;
  readonly #buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);

  constructor(expected: Input) {
    super(expected.name);
    this.#descriptor = expected.descriptor;
  }

  override write(bytes: Uint8Array): void {
    for (let rest = bytes; rest.length > 0; ) {
      const expected = this.#readOn(rest.length);
      if (expected.length === 0 || !expected.equals(rest.subarray(0, expected.length))) {
        throw this.#difference(expected.findIndex((byte, index) => byte !== rest[index]));
      }
      this.size += expected.length;
      rest = rest.subarray(expected.length);
    }
  }

  /** Throws if the file goes on. */
  expectEnd(): void {
    if (this.#readOn(1).length > 0) throw this.#difference(0);
  }

  #readOn(maxBytes: number): Buffer {
    const read = (): number => readSync(this.#descriptor, this.#buffer, 0, Math.min(maxBytes, CHUNK_BYTES), this.size);
    return this.#buffer.subarray(0, onFile(this.name, read));
  }

  #difference(ahead: number): Error {
    return new Error(`they differ at byte ${this.size + Math.max(0, ahead)}`);
  }
}
