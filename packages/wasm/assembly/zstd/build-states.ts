// Builds a field's table of states. Core's zstd/backend/states.ts explains how they are dealt out.
import {
  COUNTS_EXTRA_SHIFT,
  COUNTS_NEXT_SHIFT,
  COUNTS_ZERO_SHIFT,
  STATE_BYTES,
  STATE_COUNTS,
  STATE_EXTRA_SCALE,
  STATE_LEAST,
  STATE_NEXT,
  SYMBOL_EXTRA_BITS,
  SYMBOL_LEASTS,
  SYMBOL_SHARES,
} from "../../../core/src/zstd/backend/decode-map";

// A state first holds the offset of its symbol's words. A symbol's share then counts up through its states' ranks.
export function buildStates(table: u32, accuracy: u32, symbolCount: u32): void {
  const size = STATE_BYTES << accuracy;
  const step = (size >> 1) + (size >> 3) + 3 * STATE_BYTES;
  let firstRare = size;
  for (let symbol: u32 = 0; symbol < symbolCount << 2; symbol += 4) {
    if (load<i32>(symbol, SYMBOL_SHARES) >= 0) continue;
    firstRare -= STATE_BYTES;
    store<u32>(table + firstRare, symbol);
  }
  for (let symbol: u32 = 0, state = 0; symbol < symbolCount << 2; symbol += 4) {
    let left = load<i32>(symbol, SYMBOL_SHARES);
    store<i32>(symbol, abs(left), SYMBOL_SHARES);
    for (; left > 0; left--) {
      store<u32>(table + state, symbol);
      do state = (state + step) & (size - STATE_BYTES);
      while (state >= firstRare);
    }
  }
  for (let state = table; state < table + size; state += STATE_BYTES) {
    const symbol = load<u32>(state);
    const rank = load<u32>(symbol, SYMBOL_SHARES);
    const extra = load<u32>(symbol, SYMBOL_EXTRA_BITS);
    const least = load<u32>(symbol, SYMBOL_LEASTS);
    const bits = accuracy - 31 + clz(rank);
    const counts = (bits + extra) | (extra << COUNTS_EXTRA_SHIFT) | (bits << COUNTS_NEXT_SHIFT);
    store<u32>(symbol, rank + 1, SYMBOL_SHARES);
    store<u32>(state, counts | ((<u32>(least === 0)) << (COUNTS_ZERO_SHIFT + 4)), STATE_COUNTS);
    store<u32>(state, ((rank * STATE_BYTES + 0x10000) << bits) + table - size - 0x10000, STATE_NEXT);
    store<u32>(state, least, STATE_LEAST);
    store<u32>(state, 1 << extra, STATE_EXTRA_SCALE);
  }
}
