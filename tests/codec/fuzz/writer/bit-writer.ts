export class BitWriter {
  readonly bytes: number[] = [];
  private bitCount = 0;

  bit(bit: number) {
    if ((this.bitCount & 7) === 0) this.bytes.push(0);
    this.bytes[this.bitCount >> 3] |= bit << (this.bitCount & 7);
    this.bitCount++;
    return this;
  }

  number(value: number, bitCount: number) {
    for (let i = 0; i < bitCount; i++) this.bit((value >> i) & 1);
    return this;
  }

  toByteEdge() {
    return this.number(0, -this.bitCount & 7);
  }

  zerosThenOne(zeros: number) {
    return this.number(0, zeros).bit(1);
  }
}
