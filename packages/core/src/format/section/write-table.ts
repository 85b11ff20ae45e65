/** The length that the first code's length is told against. */
export const INITIAL_CODE_LENGTH = 6;

/** 256 steps of at most 12 bits each. */
export const MAX_TABLE_BYTES = 384;

/**
 * Writes the lengths of a complete code, and returns where they end. Each is a step from the one before: as many
 * zeros as the step is large, a one, and a sign. The step "minus zero" skips a run of absent bytes.
 */
export function writeTable(lengths: Uint8Array, bytes: Uint8Array, start: number): number {
  let at = start;
  let pending = 0;
  let pendingBits = 0;
  let previous = INITIAL_CODE_LENGTH;
  let skipped = 0;
  for (let symbol = 0; symbol < 256; symbol++) {
    const length = lengths[symbol];
    if (length === 0) {
      skipped++;
      continue;
    }
    if (skipped > 0) {
      // After minus zero comes the run as an Elias gamma code: n zeros, a one, and the n bits below its top bit.
      const lowBits = 31 - Math.clz32(skipped);
      const gamma = (((skipped - (1 << lowBits)) << 1) | 1) << lowBits;
      pending |= (0b11 | (gamma << 2)) << pendingBits;
      pendingBits += 3 + 2 * lowBits;
      for (; pendingBits >= 8; pendingBits -= 8, pending >>= 8) bytes[at++] = pending;
      skipped = 0;
    }
    const step = length - previous;
    pendingBits += Math.abs(step);
    pending |= (1 | ((step >>> 31) << 1)) << pendingBits;
    pendingBits += 2;
    // At most 19 bits are pending. Storing two bytes whether or not they are full saves a branch.
    bytes[at] = pending;
    bytes[at + 1] = pending >> 8;
    at += pendingBits >> 3;
    pending >>= pendingBits & 24;
    pendingBits &= 7;
    previous = length;
  }
  if (pendingBits > 0) bytes[at++] = pending;
  return at;
}
