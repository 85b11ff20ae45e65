import type { CodeTable } from "./code-table.js";

// With up to 7 bits pending, a write of this many still fits an int32.
const MAX_WRITE_BITS = 24;

/** Fills bytes from the most significant end. A byte is stored once it is full, so callers pad the last one. */
export class BitWriter {
  private readonly output: Uint8Array;
  private position = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(output: Uint8Array) {
    this.output = output;
  }

  /** Writes bits spelled in 0 and 1. */
  writeText(bits: string): void {
    for (const bit of bits) this.write(bit === "1" ? 1 : 0, 1);
  }

  /** Writes the code of each byte. Every one of them must be in `codes`. */
  writeCodes(bytes: Uint8Array, codes: CodeTable): void {
    const texts = Array.from({ length: 256 }, (_, byte) => codes.get(byte) ?? "");
    const lengths = Uint8Array.from(texts, (code) => code.length);
    const values = Int32Array.from(texts, (code) => Number.parseInt(code, 2));
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (lengths[byte] <= MAX_WRITE_BITS) this.write(values[byte], lengths[byte]);
      else this.writeText(texts[byte]);
    }
  }

  private write(value: number, bitCount: number): void {
    this.pending = (this.pending << bitCount) | value;
    this.pendingBits += bitCount;
    while (this.pendingBits >= 8) {
      this.pendingBits -= 8;
      this.output[this.position++] = this.pending >> this.pendingBits;
    }
  }
}
