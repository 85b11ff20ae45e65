// Chooses the effort with which a slice's search starts, and for the optimal strategy the prices that it starts from. Two
// kinds of data need another effort than their level's:
//
// - With few byte values, as in DNA or a list of `true` and `false`, every short string is common. Buckets then hold only
//   the nearest few places, and the long matches are lost. Longer hashes, or trees, find them.
// - The optimal strategy takes its prices from what it has chosen so far. On monotonous data, such as a list of numbers,
//   they confirm themselves: the one length in use is so cheap that no other is tried, though a longer one would soon be
//   as cheap. The lazy strategy has no such trap, and is much quicker. So there both are tried on a sample.
import { STRATEGY_OPTIMAL } from "../../matches/regions.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { WINDOW_BYTES } from "../constants.js";
import { DEFAULT_DEFLATE_LEVEL } from "../facts.js";
import { EXTRA_BITS } from "../format/write-blocks.js";
import { type DeflateEffort, effortAt, LONG_HASH_EFFORT, TREE_EFFORT } from "./levels.js";
import type { SliceSettings } from "./settings.js";
import { countMatches, estimateBits, estimateMatchBits, guessPrices, learnPrices } from "./token-prices.js";

/** A trial ends after so many tokens, if its bytes have not run out. */
const TRIAL_TOKENS = 4096;
/** The history and the bytes of the trials on data with few values, which the default level makes too. */
const GLANCE_BYTES = 1 << 13;
/** Data is monotonous if a match's two codes take fewer bits than this. In ordinary files they take four to nine. */
export const MONOTONOUS_MATCH_BITS = 3.25;
/** Up to this, it is more likely a list with long lines than words that follow each other by chance. */
const MIN_TREE_MATCH_BITS = 4.5;
/** A trial with fewer matches has long ones or hardly any, and then prices matter little. */
const MIN_JUDGED_MATCHES = 400;
/** What the optimal strategy must reach on the sample, since it may do worse elsewhere. */
const MAX_OPTIMAL_SHARE = 0.95;
/** Among so many bytes, prose has over 30 values. Hexadecimal digits and what parts them have fewer than the second number. */
const VALUE_PROBES = 256;
const MAX_FEW_VALUES = 20;
// By its bytes to a token, data is nearly all literals, or has matches that are worth the time of trees, or is best left
// to the run strategy.
const LITERAL_TOKEN_BYTES = 1.25;
const TREE_TOKEN_BYTES = 3;
export const LONG_TOKEN_BYTES = 64;

function hasFewValues(bytes: Uint8Array, start: number, size: number): boolean {
  const values = new Set<number>();
  // Steps that grow do not fall on one column of a table.
  for (let probe = 0; probe < VALUE_PROBES && values.size <= MAX_FEW_VALUES; probe++) {
    values.add(bytes[start + ((probe * (probe + (size >> 8))) % size)]);
  }
  return values.size <= MAX_FEW_VALUES;
}

/** Its trials use the workspace's counts, and the room behind its tokens. */
export function chooseEffort(settings: SliceSettings, start: number, end: number): DeflateEffort {
  const { kernels, windowBytes } = settings;
  const { workspace } = kernels;
  const { counts, search, source, tokensEnd } = workspace;
  const effort = effortAt(settings.level, end - source.at);
  if (effort.maxLinks === undefined) return effort;
  const isOptimal = effort.strategy === STRATEGY_OPTIMAL;
  const lazy = effortAt(DEFAULT_DEFLATE_LEVEL, end - source.at);
  const middle = (start + end) >> 1;
  const tokensAt = tokensEnd[0];
  /** Of the latest trial. */
  let tokenBytes = 0;

  /** Learns prices from `size` bytes at `at`, with as many before them, and gives the bits for each. */
  function tryOut(tried: DeflateEffort, at: number, size = WINDOW_BYTES): number {
    search.start(tried, Math.max(source.at, at - size), end, windowBytes);
    const reached = kernels.findTokens(at, Math.min(end, at + size), tokensAt + TOKEN_BYTES * TRIAL_TOKENS);
    kernels.countTokens(tokensAt, tokensEnd[0]);
    tokenBytes = ((reached - at) * TOKEN_BYTES) / (tokensEnd[0] - tokensAt);
    tokensEnd[0] = tokensAt;
    learnPrices(workspace);
    return (
      counts.reduce((bits, count, symbol) => bits + count * EXTRA_BITS[symbol], estimateBits(counts)) / (reached - at)
    );
  }

  if (isOptimal) guessPrices(workspace, start, end);
  let isMonotonous = false;
  if (
    end - start >= (isOptimal ? 2 * VALUE_PROBES : 2 * GLANCE_BYTES) &&
    hasFewValues(workspace.bytes, start, end - start)
  ) {
    const lazyBits = tryOut(lazy, middle, GLANCE_BYTES);
    const matchBits = estimateMatchBits(counts);
    isMonotonous = matchBits <= MONOTONOUS_MATCH_BITS;
    if (!isMonotonous && tokenBytes < LONG_TOKEN_BYTES) {
      const isGain = tryOut(LONG_HASH_EFFORT, middle, GLANCE_BYTES) < lazyBits;
      if (isOptimal && tokenBytes > TREE_TOKEN_BYTES && matchBits > MIN_TREE_MATCH_BITS) return TREE_EFFORT;
      if (isGain && (!isOptimal || tokenBytes < LITERAL_TOKEN_BYTES)) return LONG_HASH_EFFORT;
    }
  }
  if (!isOptimal) return effort;
  tryOut(effort, start);
  isMonotonous ||= countMatches(counts) >= MIN_JUDGED_MATCHES && estimateMatchBits(counts) <= MONOTONOUS_MATCH_BITS;
  if (!isMonotonous) return effort;
  const lazyBits = tryOut(lazy, middle);
  return tryOut(effort, middle) < MAX_OPTIMAL_SHARE * lazyBits ? effort : lazy;
}
