// Undoes the arithmetic of an array block on numbers that are still split into byte planes. A number is gathered into
// two words: `high` has its top four bytes or fewer, at the word's top, and `low` has the rest of a number of eight.
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

/** Gathers up to four planes' bytes at the top of a word. `at` is in the lowest of those planes. */
export function gatherWord(bytes: Uint8Array, at: number, step: number, size: number): number {
  let word = bytes[at] << 24;
  if (size > 1) word = (word >>> 8) | (bytes[(at + step) | 0] << 24);
  if (size > 2) word = (word >>> 8) | (bytes[(at + 2 * step) | 0] << 24);
  return size > 3 ? (word >>> 8) | (bytes[(at + 3 * step) | 0] << 24) : word;
}

export function scatterWord(bytes: Uint8Array, at: number, step: number, size: number, word: number): void {
  const value = word >> (32 - 8 * size);
  bytes[at] = value;
  if (size > 1) bytes[(at + step) | 0] = value >> 8;
  if (size > 2) bytes[(at + 2 * step) | 0] = value >> 16;
  if (size > 3) bytes[(at + 3 * step) | 0] = value >> 24;
}

/** 1 if adding two words carries, given their sum. It is also the borrow of `sum` less either of them. */
export function carryOf(sum: number, added: number): number {
  return sum >>> 0 < added >>> 0 ? 1 : 0;
}

/** Adds one channel to another, or with a `sign` of -1 subtracts it. */
export function combinePlanes(
  bytes: Uint8Array,
  lowest: number,
  base: number,
  step: number,
  width: number,
  count: number,
  sign: number,
): void {
  for (let index = 0; index < count; index++) {
    for (let left = width, offset = index, carry = 0; left > 0; left--, offset += step) {
      carry = (carry >> 8) + bytes[lowest + offset] + Math.imul(sign, bytes[base + offset]);
      bytes[lowest + offset] = carry;
    }
  }
}

/** Numbers of 16 bits are the commonest, and take half the time in a loop of their own. */
function restoreShorts(
  workspace: Workspace,
  lowest: number,
  step: number,
  count: number,
  order: number,
  rotation: number,
): void {
  const { bytes } = workspace;
  const belowSign = order > 0 ? 0x7fff : 0;
  const keepsLast = order > 0 ? -1 : 0;
  const keepsSlope = order > 1 ? -1 : 0;
  for (let at = lowest | 0, end = (lowest + count) | 0, last = 0, slope = 0; at < end; at = (at + 1) | 0) {
    const rotated = bytes[at] | (bytes[(at + step) | 0] << 8);
    const folded = (rotated | (rotated << 16)) >> rotation;
    slope = ((slope & keepsSlope) + (folded ^ (((folded << 16) >> 31) & belowSign))) | 0;
    last = ((last & keepsLast) + slope) | 0;
    bytes[at] = last;
    bytes[(at + step) | 0] = last >> 8;
  }
}

export function restoreKernels(workspace: Workspace): Pick<DecodeKernels, "restoreElements" | "addPlanes"> {
  return {
    addPlanes: (lowest, base, step, width, count) =>
      combinePlanes(workspace.bytes, lowest, base, step, width, count, 1),

    restoreElements(lowest: number, step: number, width: number, count: number, order: number, rotation: number): void {
      if (order + rotation === 0) return;
      if (width === 2) {
        restoreShorts(workspace, lowest, step, count, order, rotation);
        return;
      }
      const { bytes } = workspace;
      const isWide = width === 8;
      const highBytes = isWide ? 4 : width;
      const highPlanes = isWide ? 4 * step : 0;
      const spareBits = 32 - 8 * highBytes;
      // The number before, and its difference from the one before that.
      let lastHigh = 0;
      let lastLow = 0;
      let slopeHigh = 0;
      let slopeLow = 0;
      for (let at = lowest | 0, end = lowest + count; at < end; at++) {
        const rotatedHigh = gatherWord(bytes, at + highPlanes, step, highBytes);
        const rotatedLow = isWide ? gatherWord(bytes, at, step, 4) : rotatedHigh >>> spareBits;
        let high = (((rotatedHigh >>> rotation) | ((rotatedLow << 1) << (31 - rotation))) >>> spareBits) << spareBits;
        let low = isWide ? (rotatedLow >>> rotation) | ((rotatedHigh << 1) << (31 - rotation)) : 0;
        if (order > 0) {
          if (isWide) low ^= high >> 31;
          high ^= ((high >> 31) << spareBits) & 0x7fffffff;
          if (order > 1) {
            slopeLow = (slopeLow + low) | 0;
            high = slopeHigh = (slopeHigh + high + carryOf(slopeLow, low)) | 0;
            low = slopeLow;
          }
          lastLow = (lastLow + low) | 0;
          high = lastHigh = (lastHigh + high + carryOf(lastLow, low)) | 0;
          low = lastLow;
        }
        scatterWord(bytes, at + highPlanes, step, highBytes, high);
        if (isWide) scatterWord(bytes, at, step, 4, low);
      }
    },
  };
}
