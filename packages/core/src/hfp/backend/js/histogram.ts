// Sums and prices histograms, as the span planner and the shape trial need. huffman/estimates.ts explains the prices.
import { log2 } from "../../../huffman/entropy.js";
import { COST_FRACTION_BITS } from "../../../huffman/estimates.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

export function histogramKernels({ words }: Workspace): Pick<EncodeKernels, "addHistograms" | "estimateBits"> {
  return {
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
