/** A window of 8 bits is really one of 9. Later versions allow it only in the zlib format, and pako 1 in all. */
export function widened(windowBits: number): number {
  return Math.abs(windowBits) % 16 === 8 ? Number(windowBits) + Math.sign(windowBits) : windowBits;
}
