import { must } from "./refusal.js";

export class ByteReader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  get left() {
    return this.bytes.length - this.position;
  }

  byte() {
    must(this.left >= 1, "the bytes do not end early");
    return this.bytes[this.position++];
  }

  take(count: number) {
    must(this.left >= count, "the bytes do not end early");
    this.position += count;
    return this.bytes.subarray(this.position - count, this.position);
  }

  number(byteCount: number) {
    let value = 0;
    for (let i = 0; i < byteCount; i++) value += this.byte() * 256 ** i;
    return value;
  }

  varint() {
    let value = 0;
    for (let i = 0; ; i++) {
      must(i < 8, "a varint takes at most 8 bytes");
      const byte = this.byte();
      value += (byte % 128) * 128 ** i;
      if (byte < 128) return value;
    }
  }
}

/** Takes a byte from its source only when it needs a bit of it. */
export class BitReader {
  restOfByte = 0;
  bitsInByte = 0;

  constructor(readonly source: ByteReader) {}

  get left() {
    return this.bitsInByte + 8 * this.source.left;
  }

  bit() {
    if (this.bitsInByte === 0) {
      this.restOfByte = this.source.byte();
      this.bitsInByte = 8;
    }
    const bit = this.restOfByte & 1;
    this.restOfByte >>= 1;
    this.bitsInByte--;
    return bit;
  }

  number(bitCount: number) {
    let value = 0;
    for (let i = 0; i < bitCount; i++) if (this.bit() === 1) value += 2 ** i;
    return value;
  }

  zerosBeforeOne() {
    let zeros = 0;
    while (this.bit() === 0) zeros++;
    return zeros;
  }
}
