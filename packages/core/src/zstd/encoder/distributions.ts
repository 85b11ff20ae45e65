// The encoder's side of ../format/fse.ts: sharing out a table's states, and the table by which it steps backwards.
import { log2 } from "../../huffman/entropy.js";
import { COST_FRACTION_BITS } from "../../huffman/estimates.js";
import { bitsAfter, layOutStates, RARE, stateRanks, stateSymbols } from "../backend/states.js";
import { MAX_FIELD_SYMBOLS } from "../constants.js";
import { type Distribution, MIN_ACCURACY } from "../format/fse.js";

/**
 * Gives each symbol a share that follows its count. Few symbols get a small table, which is cheaper to describe. Rounding
 * leaves a few states too many or too few, and those go to or from the symbols for which that matters least.
 */
export function distributionOf(counts: ArrayLike<number>, total: number, maxAccuracy: number): Distribution {
  const used: number[] = [];
  for (let symbol = 0; symbol < counts.length; symbol++) if (counts[symbol] > 0) used.push(symbol);
  const accuracy = Math.min(maxAccuracy, Math.max(MIN_ACCURACY, 30 - Math.clz32(total), 33 - Math.clz32(used.length)));
  const scale = 2 ** accuracy / total;
  const shares = new Array<number>(used[used.length - 1] + 1).fill(0);
  let left = 1 << accuracy;
  for (const symbol of used) left -= shares[symbol] = Math.max(1, Math.round(counts[symbol] * scale));
  for (const change = Math.sign(left); left !== 0; left -= change) {
    let best = 0;
    let bestGain = -Infinity;
    for (const symbol of used) {
      const gain = (change * counts[symbol]) / (shares[symbol] + change / 2);
      if (gain <= bestGain || shares[symbol] + change === 0) continue;
      best = symbol;
      bestGain = gain;
    }
    shares[best] += change;
  }
  for (const symbol of used) if (shares[symbol] === 1 && counts[symbol] * scale < 1) shares[symbol] = RARE;
  return { accuracy, shares };
}

/** Estimates the bits that symbols take under a distribution, with the first state. It may lack one that they need. */
export function bitsUnder({ accuracy, shares }: Distribution, counts: Int32Array): number {
  let cost = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    if (counts[symbol] === 0) continue;
    if (symbol >= shares.length || shares[symbol] === 0) return Infinity;
    cost += counts[symbol] * ((accuracy << COST_FRACTION_BITS) - log2(Math.abs(shares[symbol])));
  }
  return accuracy + cost / (1 << COST_FRACTION_BITS);
}

// Here a state has its table's size added. To code a symbol, it sheds low bits until it is one of that symbol's ranks, and
// then becomes the state that has this rank. Each symbol has two words for that. Adding the first to a state leaves the
// number of bits in the upper half, and the second is the address at which the symbol's state of rank 0 would be.
export function buildStepTable(words: Int32Array, table: number, { accuracy, shares }: Distribution): void {
  const entries = table >> 2;
  for (let symbol = 0, first = entries + 2 * MAX_FIELD_SYMBOLS; symbol < shares.length; symbol++) {
    const share = Math.abs(shares[symbol]);
    const maxBits = bitsAfter(share, accuracy);
    words[entries + 2 * symbol] = (maxBits << 16) - (share << maxBits);
    words[entries + 2 * symbol + 1] = (first - share) << 2;
    first += share;
  }
  layOutStates(accuracy, shares);
  for (let state = 0; state < 1 << accuracy; state++)
    words[(words[entries + 2 * stateSymbols[state] + 1] >> 2) + stateRanks[state]] = state + (1 << accuracy);
}
