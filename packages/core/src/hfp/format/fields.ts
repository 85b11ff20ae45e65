// The small fields that structures are made of. A varint is seven bits a byte, lowest first, with the top bit set on
// every byte but the last.
import { corrupt } from "../../errors.js";

/** Enough for any safe integer. */
export const MAX_VARINT_BYTES = 8;

/** Writes a varint, and returns where it ends. */
export function writeVarint(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[at++] = (rest & 127) | 128;
  bytes[at] = rest;
  return at + 1;
}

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
