import type { Memory } from "../../memory.js";
import type { ByteKernels } from "../byte-kernels.js";
import { COUNTERS, COUNTERS_WORDS } from "./tables.js";

export function countBytesKernel({ bytes, words, view }: Memory): ByteKernels["countBytes"] {
  // Four tables of counters keep a repeated byte from waiting for its own last increment.
  return (start: number, size: number, histogram: number): void => {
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
  };
}
