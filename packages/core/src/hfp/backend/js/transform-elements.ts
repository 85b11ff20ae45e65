// The arithmetic of an array block, on numbers that have been split into byte planes, and the measure that guides its
// choice. restore-elements.ts undoes the first, and says how a number is held in two words.
import { LANE_ROUGHNESS, ROUGHNESS_LANES } from "../addresses.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import { carryOf, combinePlanes, gatherWord, scatterWord } from "./restore-elements.js";

export function transformKernels(
  workspace: Workspace,
): Pick<EncodeKernels, "transformElements" | "subtractPlanes" | "measureRoughness"> {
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

    measureRoughness(start: number, size: number, lag: number): number {
      const { bytes, words } = workspace;
      let total = 0;
      for (let lane = 0; lane < ROUGHNESS_LANES; lane++) {
        let sum = 0;
        for (let at = start + lane, end = start + size; at < end; at += ROUGHNESS_LANES) {
          const difference = ((bytes[at] - bytes[at - lag]) << 24) >> 24;
          sum = (sum + 32 - Math.clz32((difference ^ (difference >> 31)) - (difference >> 31))) | 0;
        }
        words[(LANE_ROUGHNESS >> 2) + lane] = sum;
        total += sum;
      }
      return total;
    },
  };
}
