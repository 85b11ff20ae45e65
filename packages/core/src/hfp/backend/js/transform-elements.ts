// The arithmetic of an array block, on numbers that have been split into byte planes. restore-elements.ts undoes it,
// and says how a number is held in two words.
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import { carryOf, combinePlanes, gatherWord, scatterWord } from "./restore-elements.js";

/** Numbers of 16 bits are the commonest, and take half the time in a loop of their own. */
function transformShorts(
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
    const value = bytes[at] | (bytes[(at + step) | 0] << 8);
    const difference = (value - last) | 0;
    const signed = ((difference - slope) << 16) >> 16;
    last = value & keepsLast;
    slope = difference & keepsSlope;
    const shifted = ((signed ^ ((signed >> 31) & belowSign)) & 0xffff) << rotation;
    bytes[at] = shifted | (shifted >> 16);
    bytes[(at + step) | 0] = shifted >> 8;
  }
}

export function transformKernels(workspace: Workspace): Pick<EncodeKernels, "transformElements" | "subtractPlanes"> {
  return {
    subtractPlanes: (lowest, base, step, width, count) =>
      combinePlanes(workspace.bytes, lowest, base, step, width, count, -1),

    transformElements(
      lowest: number,
      step: number,
      width: number,
      count: number,
      order: number,
      rotation: number,
    ): void {
      if (order + rotation === 0) return;
      if (width === 2) {
        transformShorts(workspace, lowest, step, count, order, rotation);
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
        let high = gatherWord(bytes, at + highPlanes, step, highBytes);
        let low = isWide ? gatherWord(bytes, at, step, 4) : 0;
        if (order > 0) {
          const differenceHigh = (high - lastHigh - carryOf(low, lastLow)) | 0;
          const differenceLow = (low - lastLow) | 0;
          lastHigh = high;
          lastLow = low;
          high = (differenceHigh - slopeHigh - carryOf(differenceLow, slopeLow)) | 0;
          low = (differenceLow - slopeLow) | 0;
          if (order > 1) {
            slopeHigh = differenceHigh;
            slopeLow = differenceLow;
          }
          if (isWide) low ^= high >> 31;
          high ^= ((high >> 31) << spareBits) & 0x7fffffff;
        }
        const wrapped = (high >>> 1) >>> (31 - rotation);
        const entering = isWide ? (low >>> 1) >>> (31 - rotation) : wrapped << spareBits;
        scatterWord(bytes, at + highPlanes, step, highBytes, (high << rotation) | entering);
        if (isWide) scatterWord(bytes, at, step, 4, (low << rotation) | wrapped);
      }
    },
  };
}
