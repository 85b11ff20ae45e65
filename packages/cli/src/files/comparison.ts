import { readSync } from "node:fs";
import { onFile } from "./file-error.js";
import { CHUNK_BYTES, type Input } from "./input.js";
import { Output } from "./output.js";

/** All comparisons share it, since an archive needs one for each file. */
let sharedBuffer: Buffer | undefined;

/** An output that keeps nothing, and throws at the first byte that is not the same as in a regular file. */
export class Comparison extends Output {
  readonly #descriptor: number;

  constructor(expected: Pick<Input, "name" | "descriptor">) {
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
    sharedBuffer ??= Buffer.allocUnsafeSlow(CHUNK_BYTES);
    const buffer = sharedBuffer;
    const read = (): number => readSync(this.#descriptor, buffer, 0, Math.min(maxBytes, CHUNK_BYTES), this.size);
    return buffer.subarray(0, onFile(this.name, read));
  }

  #difference(ahead: number): Error {
    return new Error(`they differ at byte ${this.size + Math.max(0, ahead)}`);
  }
}
