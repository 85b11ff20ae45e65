import type { Memory } from "../../../memory.js";
import type { DecodeKernels } from "../decode-kernels.js";
import {
  COUNTS_EXTRA_SHIFT,
  COUNTS_NEXT_SHIFT,
  STATE_BYTES,
  STATE_LEAST,
  STATE_NEXT,
  SYMBOL_EXTRA_BITS,
  SYMBOL_LEASTS,
  SYMBOL_SHARES,
} from "../decode-map.js";
import { bitsAfter, layOutStates, stateRanks, stateSymbols } from "../states.js";

/** It leaves out the fields of a state that only the WebAssembly kernels read. */
export function buildStatesKernel({ words }: Memory): DecodeKernels["buildStates"] {
  return (table, accuracy, symbolCount): void => {
    layOutStates(accuracy, words.subarray(SYMBOL_SHARES >> 2, (SYMBOL_SHARES >> 2) + symbolCount));
    for (let state = 0, at = table >> 2; state < 1 << accuracy; state++, at += STATE_BYTES >> 2) {
      const symbol = stateSymbols[state];
      const bits = bitsAfter(stateRanks[state], accuracy);
      const next = table + ((stateRanks[state] << bits) - (1 << accuracy)) * STATE_BYTES;
      words[at] = (bits << COUNTS_NEXT_SHIFT) | (words[(SYMBOL_EXTRA_BITS >> 2) + symbol] << COUNTS_EXTRA_SHIFT);
      words[at + (STATE_NEXT >> 2)] = next | (~(-1 << bits) << 16);
      words[at + (STATE_LEAST >> 2)] = words[(SYMBOL_LEASTS >> 2) + symbol];
    }
  };
}
