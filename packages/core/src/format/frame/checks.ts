/** The byte that ends a block header. Any one damaged byte before it changes it, since 33 is odd. */
export function headerCheck(bytes: Uint8Array, start: number, end: number): number {
  let check = 0;
  for (let at = start; at < end; at++) check = (check * 33 + bytes[at]) & 255;
  return check;
}

/** The XXH32 seed of the block at a decoded offset: its low 32 bits XOR the rest. */
export function checksumSeed(offset: number): number {
  return offset ^ (offset / 2 ** 32);
}
