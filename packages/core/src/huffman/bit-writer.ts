import type { Memory } from "../memory.js";

/** Appends bits to a workspace, lowest first. The rest of the byte at `bit` is always zero, as kernels expect. */
export class BitWriter {
  declare readonly memory: Memory;
  /** Counted from the start of the workspace. */
  declare bit: number;

  constructor(memory: Memory, at: number) {
    this.memory = memory;
    this.bit = 8 * at;
    memory.bytes[at] = 0;
  }

  /** Writes up to 24 bits. */
  put(value: number, bitCount: number): void {
    const { bit, memory } = this;
    memory.view.setInt32(bit >> 3, memory.bytes[bit >> 3] | (value << (bit & 7)), true);
    this.bit = bit + bitCount;
  }

  /** Fills the current byte with zeros, and gives the address after it. */
  align(): number {
    this.put(0, -this.bit & 7);
    return this.bit >> 3;
  }

  /** Appends whole bytes from elsewhere in the workspace. */
  copy(start: number, end: number): void {
    this.memory.bytes.copyWithin(this.align(), start, end);
    this.bit += 8 * (end - start);
    this.memory.bytes[this.bit >> 3] = 0;
  }
}
