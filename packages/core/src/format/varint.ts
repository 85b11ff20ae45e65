/** Enough for any safe integer. */
export const MAX_VARINT_BYTES = 8;

/** Writes seven bits a byte, lowest first, with the top bit set on all but the last. Returns where it ends. */
export function writeVarint(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[at++] = (rest & 127) | 128;
  bytes[at] = rest;
  return at + 1;
}
