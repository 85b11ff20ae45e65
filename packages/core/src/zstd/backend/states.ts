// How the states of a table are dealt out to its symbols. ../format/fse.ts has an overview of such tables.
import { MAX_STATES } from "../constants.js";

/** The share of a symbol that has one state, in a place where it is reached less often. */
export const RARE = -1;

/** After `layOutStates`, each state's symbol, and its rank: its symbol's share, plus how many lower states that has. */
export const stateSymbols = /* @__PURE__ */ new Uint8Array(MAX_STATES);
export const stateRanks = /* @__PURE__ */ new Uint16Array(MAX_STATES);
const nextRanks = /* @__PURE__ */ new Uint16Array(MAX_STATES);

/** Rare symbols get the last states. The others are dealt the rest in steps that reach every state once. */
export function layOutStates(accuracy: number, shares: ArrayLike<number>): void {
  const size = 1 << accuracy;
  const step = (size >> 1) + (size >> 3) + 3;
  let firstRare = size;
  for (let symbol = 0; symbol < shares.length; symbol++) {
    if (shares[symbol] === RARE) stateSymbols[--firstRare] = symbol;
    nextRanks[symbol] = Math.abs(shares[symbol]);
  }
  for (let symbol = 0, state = 0; symbol < shares.length; symbol++) {
    for (let left = shares[symbol]; left > 0; left--) {
      stateSymbols[state] = symbol;
      do state = (state + step) & (size - 1);
      while (state >= firstRare);
    }
  }
  for (let state = 0; state < size; state++) stateRanks[state] = nextRanks[stateSymbols[state]]++;
}

/** How many bits choose the state that follows one of this rank. They are added to `(rank << bits) - (1 << accuracy)`. */
export function bitsAfter(rank: number, accuracy: number): number {
  return accuracy - 31 + Math.clz32(rank);
}
