import { corrupt } from "../errors.js";
import { MAX_VARINT_BYTES } from "./varint.js";

/** Reads fields from `at` up to `end`. Past the end it reads zeros, and `overran` says so. */
export class ByteReader {
  declare readonly bytes: Uint8Array;
  declare at: number;
  declare readonly end: number;

  constructor(bytes: Uint8Array, at: number, end: number) {
    this.bytes = bytes;
    this.at = at;
    this.end = end;
  }

  get overran(): boolean {
    return this.at > this.end;
  }

  byte(): number {
    return this.at++ < this.end ? this.bytes[this.at - 1] : 0;
  }

  varint(): number {
    for (let index = 0, value = 0, scale = 1; index < MAX_VARINT_BYTES; index++, scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw corrupt("a number is too long");
  }

  /** Steps over `size` bytes of a block's payload, and returns where they start. */
  take(size: number): number {
    this.at += size;
    if (this.overran) throw corrupt("a block's contents run past its end");
    return this.at - size;
  }
}
