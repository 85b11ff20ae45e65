import type { EncodeKernels } from "../backend.js";
import { COST_FRACTION_BITS, LOG_BEND, LOG_FRACTION_BITS, LOG_ONE } from "../estimates.js";
import type { Workspace } from "../workspace.js";
import { COUNTERS, COUNTERS_WORDS } from "./tables.js";

/** log2 of a count from 1 to 2 ** 18, in cost units. estimates.ts explains the sum. */
function log2(count: number): number {
  const zeros = Math.clz32(count);
  const fraction = ((count << zeros) >>> (31 - LOG_FRACTION_BITS)) - LOG_ONE;
  const bend = Math.imul(Math.imul(fraction, LOG_ONE - fraction) >> LOG_FRACTION_BITS, LOG_BEND) >> LOG_FRACTION_BITS;
  return (((31 - zeros) << LOG_FRACTION_BITS) + fraction + bend) >> (LOG_FRACTION_BITS - COST_FRACTION_BITS);
}

export function histogramKernels({
  bytes,
  words,
  view,
}: Workspace): Pick<EncodeKernels, "countBytes" | "addHistograms" | "estimateBits"> {
  return {
    // Four tables of counters keep a repeated byte from waiting for its own last increment.
    countBytes(start: number, size: number, histogram: number): void {
      words.fill(0, COUNTERS, COUNTERS + COUNTERS_WORDS);
      const end = start + size;
      let at = start;
      for (const last = end - 4; at <= last; at = (at + 4) | 0) {
        const word = view.getInt32(at, true);
        words[COUNTERS + (word & 255)]++;
        words[COUNTERS + 256 + ((word >> 8) & 255)]++;
        words[COUNTERS + 512 + ((word >> 16) & 255)]++;
        words[COUNTERS + 768 + (word >>> 24)]++;
      }
      for (; at < end; at++) words[COUNTERS + bytes[at]]++;
      for (let value = 0; value < 256; value++) {
        const counter = COUNTERS + value;
        words[(histogram >> 2) + value] =
          words[counter] + words[counter + 256] + words[counter + 512] + words[counter + 768];
      }
    },

    addHistograms(first: number, second: number, sum: number): void {
      for (let value = 0; value < 256; value++) {
        words[(sum >> 2) + value] = words[(first >> 2) + value] + words[(second >> 2) + value];
      }
    },

    estimateBits(histogram: number, total: number, bitsPerValue: number): number {
      const totalLog = log2(total);
      let cost = 0;
      let valueCount = 0;
      for (let value = 0; value < 256; value++) {
        const count = words[(histogram >> 2) + value];
        if (count === 0) continue;
        cost = (cost + Math.imul(count, Math.max(totalLog - log2(count), 1 << COST_FRACTION_BITS))) | 0;
        valueCount++;
      }
      return (cost >> COST_FRACTION_BITS) + valueCount * bitsPerValue;
    },
  };
}
